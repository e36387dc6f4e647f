package dev.pagestore.web;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.Bar;
import java.util.List;
import java.util.function.Function;

/** The smallest page that is worth serving. A test says what its loader answers. */
@Page(key = "shop", title = "Shop", routePath = "sales/shop", loadOnChange = true)
class ShopPage {

  record Sale(String product, int units) {}

  record Filters(@Filter(label = "Product") String product) {}

  record Charts(@Chart(title = "Sales") @Bar(onClick = "product") List<Sale> sales) {}

  private final Function<String, String> answer;

  ShopPage() {
    this(product -> product == null ? "All" : product);
  }

  ShopPage(Function<String, String> answer) {
    this.answer = answer;
  }

  @LoadData("sales")
  List<Sale> sales(String product) {
    return List.of(new Sale(answer.apply(product), 42));
  }
}
