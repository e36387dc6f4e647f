package dev.pagestore.web;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.RequestCache;
import dev.pagestore.RouteDecision;
import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.BeforeEnter;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import dev.pagestore.web.widgets.Button;
import dev.pagestore.web.widgets.Card;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many pages: the menu, guards, sections, buttons, and a tab that moves to another server. */
@Tag("container")
class PagesTest {
  record Where(@Filter(label = "Region") String region) {}

  @Manifest({Sales.class, Stock.class, Report.class, Vault.class})
  interface All {}

  @Page(key = "sales", title = "Sales", loadOnChange = true)
  static class Sales {
    record Filters(
        @FilterGroup(shared = true) Where where,
        @Filter(label = "Year", defaultValue = "2024") int year,
        @Filter(label = "Pin", inUrl = false) String pin) {}

    record State(int approvals) {}

    record Charts(
        @Chart(title = "Total") @Card(refreshSeconds = 5) String total,
        @Chart(title = "Goods") @Card(section = "Goods") String goods,
        @Chart(title = "Costs") @Card(section = "Costs & fees") String costs) {}

    final List<String> loads;

    Sales(List<String> loads) {
      this.loads = loads;
    }

    @LoadData("total")
    String total(String region, String pin, RequestCache cache) {
      return region + " " + pin + " " + cache.get("total", () -> load("total"));
    }

    @LoadData("goods")
    String goods(int year) {
      return load("goods");
    }

    @LoadData("costs")
    String costs(int year) {
      return load("costs");
    }

    private String load(String chart) {
      loads.add(chart);
      return "#" + loads.stream().filter(chart::equals).count();
    }

    @ValidatorFor("year")
    boolean known(int year) {
      return year > 2000;
    }

    @Action
    @Button(label = "Approve", confirm = "Sure?")
    void approve(PagesTest_SalesStore store) {
      store.setApprovals(store.getApprovals() + 1);
    }

    @Action
    @Button(label = "To the vault")
    void leave(PagesTest_SalesStore store) {
      store.stores().router().navigate("/vault");
    }

    @Action
    void wipe(PagesTest_SalesStore store) {
      loads.add("wiped");
    }
  }

  @Page(key = "stock", title = "Stock", loadOnChange = true)
  static class Stock {
    record Filters(@FilterGroup(shared = true) Where where) {}
  }

  @Page(key = "report", title = "Report")
  static class Report {
    record Filters(
        @Filter(label = "Country", defaultValue = "NO") String country,
        @Filter(label = "City") String city) {}

    record Charts(@Chart(title = "Sky") String sky) {}

    @OptionsFor("city")
    List<String> cities(String country) {
      return List.of(country + "-1", country + "-2");
    }

    @LoadData("sky")
    String sky(String city) {
      return city;
    }
  }

  @Page(key = "vault", title = "Vault")
  static class Vault {
    record Charts(@Chart(title = "Gold") String gold) {}

    private final String user;

    Vault(String user) {
      this.user = user;
    }

    @BeforeEnter
    RouteDecision check() {
      return switch (user) {
        case "cancelled" -> RouteDecision.cancel();
        case "redirected" -> RouteDecision.redirect("/stock");
        case "thrown" -> throw new SecurityException("The password is hunter2.");
        default -> RouteDecision.proceed();
      };
    }

    @LoadData("gold")
    String gold() {
      return "bullion";
    }
  }

  @RegisterExtension final Log log = new Log();
  private final List<String> loads = new CopyOnWriteArrayList<>();
  @TempDir Path folder;
  @AutoClose private Container server;
  @AutoClose private Client tab;

  @BeforeEach
  void serve() throws Exception {
    server = Container.start(builder(), folder);
  }

  private DashboardServlet.Builder builder() {
    return DashboardServlet.of(
            (options, visitor) ->
                new PagesTest_AllStores(
                    new Sales(loads),
                    new Stock(),
                    new Report(),
                    new Vault(nameOf(visitor)),
                    options))
        .mayEnter(
            (visitor, page) -> !(nameOf(visitor).equals("ruledOut") && page.key().equals("vault")));
  }

  private static String nameOf(Visitor visitor) {
    return visitor.principal().orElseThrow().getName();
  }

  private Client open(String user, String link) {
    tab = Client.connect(server.uri(), "User", user).open(link);
    return tab;
  }

  private HttpResponse<String> get(String user, String path) throws Exception {
    return Client.get(server.uri() + path, "User", user);
  }

  @Test
  void aGuardThatOnlyChecksStillLetsThePageLoad() throws Exception {
    assertThat(open("ada", "vault").at("data.gold.rows.0.0")).isEqualTo("bullion");
    assertThat(get("ada", "vault/gold.csv").body()).isEqualTo("gold\r\nbullion\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cancelled", "redirected", "thrown", "ruledOut"})
  void aClosedPageIsNotInTheMenuAndNoWayLeadsToItsData(String user) throws Exception {
    assertThat(open(user, "vault").text("menu")).doesNotContain("Vault");
    assertThat(tab.text("page.key")).isAnyOf("sales", "stock");
    tab.open("sales").open("vault");
    assertThat(tab.text("link")).doesNotContain("vault");
    tab.open("sales").tell("action", "name", "leave").settled().tell("csv", "key", "gold");
    assertThat(tab.news()).doesNotContainMatch("bullion|Gold|hunter2");

    for (String file : List.of("gold", "unknown")) {
      HttpResponse<String> csv = get(user, "vault/" + file + ".csv");
      assertThat(csv.statusCode()).isEqualTo(403);
      assertThat(csv.body()).doesNotContainMatch("bullion|gold|hunter2");
    }
  }

  @Test
  void askingGuardsForTheMenuLeavesNoTrace() {
    assertThat(open("ada", "sales?year=2020").text("menu")).contains("Vault");
    assertThat(tab.at("link")).isEqualTo("sales?year=2020");
    assertThat(tab.at("can.undo")).isEqualTo(false);
    assertThat(loads).containsExactly("total", "goods");
  }

  @Test
  void anUnknownOrDamagedLinkOpensAPageAndSaysSo() throws Exception {
    assertThat(get("ada", "nowhere").statusCode()).isEqualTo(404);
    assertThat(open("ada", "nowhere?year=1").at("notices"))
        .isEqualTo(List.of("There is no page at \"/nowhere\"."));
    assertThat(tab.at("link")).isEqualTo("sales?all-defaults");
    assertThat(tab.open("stock?page.packed=eJz").text("notices")).contains("damaged");
    assertThat(tab.at("page.key")).isEqualTo("stock");
  }

  @Test
  void aHiddenSectionLoadsOnlyWhenItIsShown() {
    assertThat(open("ada", "").at("page.sections")).isEqualTo(List.of("Goods", "Costs & fees"));
    tab.set("year", "2023");
    assertThat(loads).containsExactly("total", "goods", "goods");

    loads.clear();
    tab.tell("section", "name", "Costs & fees").settled();
    assertThat(loads).containsExactly("costs");

    loads.clear();
    try (Client other = Client.connect(server.uri(), "User", "bob").open(tab.text("link"))) {
      assertThat(other.at("section")).isEqualTo("Costs & fees");
      assertThat(loads).containsExactly("total", "costs");
    }
  }

  @Test
  void aLinkThatNamesOnlyASectionResetsTheFilters() {
    String link = open("ada", "").tell("section", "name", "Costs & fees").text("link");
    assertThat(link).isEqualTo("sales?page.section=Costs+%26+fees");
    assertThat(tab.set("year", "2020").open(link).at("filters.year.texts"))
        .isEqualTo(List.of("2024"));
    assertThat(tab.at("notices")).isEqualTo(List.of());
  }

  @Test
  void aDownloadLoadsItsChartAloneEvenInAHiddenSection() throws Exception {
    assertThat(get("ada", "sales/costs.csv?year=2020").body()).isEqualTo("costs\r\n#1\r\n");
    assertThat(loads).containsExactly("costs");
  }

  @ParameterizedTest
  @CsvSource({
    "sales/goods.csv?year=soon, 400, soon",
    "sales/goods.csv?year=1999, 400, Year:",
    "sales/goods.csv?page.packed=x, 400, damaged",
    "report/sky.csv?city=Atlantis, 400, on offer",
    "sales/good.csv, 404, goods",
    "nowhere/goods.csv, 404, no page"
  })
  void aDownloadIsRightOrRefused(String path, int status, String words) throws Exception {
    HttpResponse<String> response = get("ada", path);
    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).contains(words);
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("text/plain");
  }

  @Test
  void aChartWaitsWhileItsFilterIsInvalid() {
    assertThat(open("ada", "").set("year", "1999").at("charts.goods.status")).isEqualTo("WAITING");
    assertThat(tab.at("charts.total.status")).isEqualTo("READY");
  }

  @Test
  void behindApplyOptionsFollowAtOnceAndChartsWait() {
    assertThat(open("ada", "report").at("page.apply")).isEqualTo(true);
    tab.set("country", "SE").tell("reload", "key", "sky").settled();
    assertThat(tab.at("filters.city.texts")).isEqualTo(List.of("SE-1"));
    assertThat(tab.at("charts.sky.status")).isEqualTo("STALE");
    assertThat(tab.at("can.apply")).isEqualTo(true);

    assertThat(tab.tell("apply").settled().at("data.sky.rows.0.0")).isEqualTo("SE-1");
    assertThat(tab.at("can.apply")).isEqualTo(false);
  }

  @Test
  void aRefreshReachesPastTheVisitorsCacheWhichNobodyElseHas() {
    assertThat(open("ada", "").set("region", "n").text("data.total.rows.0.0")).endsWith("#1");
    assertThat(tab.tell("reload", "key", "total").settled().text("data.total.rows.0.0"))
        .endsWith("#2");
    try (Client other = Client.connect(server.uri(), "User", "bob").open("")) {
      assertThat(other.text("data.total.rows.0.0")).endsWith("#3");
    }
  }

  @Test
  void aBrowserCanCallOnlyMarkedActionsAndSetOnlyFilters() {
    assertThat(open("ada", "").at("page.actions.0"))
        .isEqualTo(Map.of("name", "approve", "label", "Approve", "confirm", "Sure?"));
    for (String name : List.of("wipe", "close", "reset")) {
      assertThat(tab.tell("action", "name", name).text("notices.0"))
          .startsWith("This page has no button");
    }
    for (String key : List.of("approvals", "total")) {
      assertThat(tab.set(key, "1").text("notices.0")).startsWith("This page has no filter");
    }
    assertThat(loads).doesNotContain("wiped");
    assertThat(tab.tell("action", "name", "leave").settled().at("data.gold.rows.0.0"))
        .isEqualTo("bullion");
  }

  @Test
  void aDownloadHasNoLinkOnceThePageRestsOnWhatNoLinkHolds() {
    assertThat(open("ada", "").at("csvQuery")).isEqualTo("?all-defaults");
    assertThat(tab.set("pin", "1").at("csvQuery")).isNull();
    assertThat(tab.set("pin").at("csvQuery")).isNotNull();
    assertThat(tab.tell("action", "name", "approve").at("csvQuery")).isNull();
    assertThat(tab.open("stock").open("sales").at("csvQuery")).isNull();
  }

  @Test
  void theInspectorIsOffUnlessOffered() throws Exception {
    assertThat(open("ada", "").tell("inspect", "on", true).at("inspector")).isNull();
    try (Container offering = Container.start(builder().inspector(true), folder.resolve("second"));
        Client other = Client.connect(offering.uri(), "User", "ada").open("")) {
      other.tell("action", "name", "approve").set("year", "2020").tell("inspect", "on", true);
      assertThat((List<?>) other.at("inspector.state"))
          .contains(Map.of("key", "approvals", "value", "1"));
      assertThat(other.at("inspector.timeline.0.edits"))
          .isEqualTo(List.of(Map.of("key", "year", "before", "2024", "after", "2020")));
      assertThat(other.at("inspector.timeline.0.reloaded.0.chart")).isEqualTo("goods");
    }
  }

  @Test
  void aTabCarriesOnAtAnotherServerWithAllItsFilters() throws Exception {
    open("ada", "sales?region=north&year=2020").set("pin", "7").open("report?country=SE&city=SE-2");
    try (Container second = Container.start(builder(), folder.resolve("second"));
        Client moved = Client.connect(second.uri(), "User", "ada")) {
      moved.tell("open", "link", tab.at("link"), "kept", tab.at("kept")).settled();
      assertThat(moved.at("data.sky.rows.0.0")).isEqualTo("SE-2");

      // This page was never opened at the first server.
      assertThat(moved.open("stock").at("filters.region.texts")).isEqualTo(List.of("north"));
      moved.set("region", "south").open("sales");
      assertThat(moved.at("link")).isEqualTo("sales?region=south&year=2020");
      assertThat(moved.text("data.total.rows.0.0")).startsWith("south 7");
    }
  }
}
