package dev.pagestore.tests.recipes;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;

@Page(title = "Search", loadOnChange = true)
class SearchPage {
  interface Catalogue {
    int count(boolean inStock);
  }

  record Filters(@Filter(label = "In stock only") boolean inStock) {}

  record Charts(@Chart(title = "Hits") Integer hits) {}

  private final Catalogue catalogue;

  SearchPage(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  @LoadData("hits")
  Integer hits(boolean inStock) {
    return catalogue.count(inStock);
  }
}
