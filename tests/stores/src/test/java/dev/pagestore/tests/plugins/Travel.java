package dev.pagestore.tests.plugins;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.Page;

@Manifest({TripPage.class, Travel.Budget.class})
interface Travel {
  @Page(key = "budget", title = "Budget")
  class Budget {
    record Filters(@Filter(label = "Limit", defaultValue = "100") int limit) {}
  }
}
