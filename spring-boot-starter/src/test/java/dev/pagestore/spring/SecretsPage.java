package dev.pagestore.spring;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import java.util.List;

@Page(title = "Secrets", routePath = "secrets")
class SecretsPage {
  record Charts(@Chart(title = "Who") List<Pages.Row> who) {}

  @LoadData("who")
  List<Pages.Row> who() {
    return Pages.who();
  }
}
