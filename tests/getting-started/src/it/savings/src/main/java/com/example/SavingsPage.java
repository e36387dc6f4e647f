package com.example;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.Bar;
import dev.pagestore.web.widgets.Format;
import dev.pagestore.web.widgets.Slider;
import java.util.List;
import java.util.stream.IntStream;

@Page(key = "savings", title = "Savings", loadOnChange = true)
class SavingsPage {
  record Filters(
      @Filter(label = "Deposit ($)", defaultValue = "1000") int deposit,
      @Filter(label = "Interest (%)", defaultValue = "7") @Slider(max = 15) int rate) {}

  record Row(int year, @Format(currency = "USD") long balance) {}

  record Charts(@Chart(title = "Growth") @Bar(x = "year", y = "balance") List<Row> growth) {}

  @LoadData("growth")
  List<Row> growth(int deposit, int rate) {
    return IntStream.rangeClosed(0, 20)
        .mapToObj(year -> new Row(year, Math.round(deposit * Math.pow(1 + rate / 100.0, year))))
        .toList();
  }
}
