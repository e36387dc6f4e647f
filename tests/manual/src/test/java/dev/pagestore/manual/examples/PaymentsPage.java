package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import java.time.LocalDate;
import java.util.List;

@Page(title = "Payments")
class PaymentsPage {
  record Payment(LocalDate day, int amount) {}

  record Filters(
      @Filter(label = "Dates", defaultValue = "last-30-days") DateRange dates,
      @Filter(label = "Amount", defaultValue = "10..") Range<Integer> amount) {}

  record Charts(@Chart(title = "Payments") List<Payment> payments) {}

  @LoadData("payments")
  List<Payment> payments(DateRange dates, Range<Integer> amount) {
    return all.stream()
        .filter(payment -> dates == null || dates.contains(payment.day()))
        .filter(payment -> amount == null || amount.contains(payment.amount()))
        .toList();
  }

  private final List<Payment> all;

  PaymentsPage(List<Payment> all) {
    this.all = all;
  }
}
