package dev.pagestore.web;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import dev.pagestore.web.widgets.Card;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command and no link brings a value to a loader that a validator or the options rule out. */
@Tag("container")
class InvalidInputTest {
  @Manifest({Live.class, Applied.class})
  interface Both {}

  abstract static class Ledger {
    private final List<String> seen;

    Ledger(List<String> seen) {
      this.seen = seen;
    }

    @OptionsFor("account")
    List<String> accounts() {
      return List.of("mine", "ours");
    }

    @ValidatorFor("account")
    boolean chosen(String account) {
      return account != null;
    }

    @ValidatorFor("rows")
    boolean few(int rows) {
      return rows <= 100;
    }

    @LoadData("first")
    String first(String account, int rows) {
      seen.add(account + " " + rows);
      if (rows == 13) {
        throw new IllegalStateException("Unlucky.");
      }
      return account + " " + rows;
    }

    @LoadData("second")
    String second(String account, int rows) {
      return first(account, rows);
    }
  }

  @Page(key = "live", title = "Live", loadOnChange = true)
  static class Live extends Ledger {
    record Filters(
        @Filter(label = "Account") String account,
        @Filter(label = "Rows", defaultValue = "10") int rows) {}

    record Charts(
        @Chart(title = "First") @Card(section = "A") String first,
        @Chart(title = "Second") @Card(section = "B") String second) {}

    Live(List<String> seen) {
      super(seen);
    }
  }

  @Page(key = "applied", title = "Applied")
  static class Applied extends Ledger {
    record Filters(
        @Filter(label = "Account") String account,
        @Filter(label = "Rows", defaultValue = "10") int rows) {}

    record Charts(
        @Chart(title = "First") @Card(section = "A") String first,
        @Chart(title = "Second") @Card(section = "B") String second) {}

    Applied(List<String> seen) {
      super(seen);
    }
  }

  private static final String FIRST = "data.first.rows.0.0";

  @RegisterExtension final Log log = new Log();
  private final List<String> seen = new CopyOnWriteArrayList<>();
  @AutoClose private Container server;
  @AutoClose private Client tab;

  @BeforeEach
  void serve(@TempDir Path folder) throws Exception {
    server =
        Container.start(
            DashboardServlet.of(
                options ->
                    new InvalidInputTest_BothStores(new Live(seen), new Applied(seen), options)),
            folder);
    tab = Client.connect(server.uri());
  }

  private void askForEveryKindOfLoad() {
    tab.tell("apply").settled().tell("reload", "key", "first").settled();
    tab.tell("section", "name", "B").settled().tell("section", "name", "A").settled();
  }

  @ParameterizedTest
  @ValueSource(strings = {"live", "applied"})
  void aFilterThatLacksOnlyItsFirstOptionHoldsNothingUp(String page) throws Exception {
    tab.open(page).until(() -> "mine 10".equals(tab.at(FIRST)));
    assertThat(Client.get(server.uri() + page + "/first.csv").body()).contains("mine 10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"live", "applied"})
  void aValueThatIsSetWaitsToBeCorrected(String page) {
    tab.open(page).until(() -> tab.at(FIRST) != null).set("rows", "999");
    askForEveryKindOfLoad();
    tab.set("rows", "10").set("account", "theirs");
    askForEveryKindOfLoad();

    assertThat(seen.toString()).doesNotContainMatch("999|theirs");
    tab.set("account", "ours").tell("apply").settled();
    assertThat(tab.at(FIRST)).isEqualTo("ours 10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"live", "applied"})
  void aValueInALinkWaitsToBeCorrected(String page) throws Exception {
    assertThat(tab.open(page + "?account=ours&rows=999").at("charts.first.status"))
        .isEqualTo("WAITING");
    assertThat(tab.at("options.account.total")).isEqualTo(2);
    askForEveryKindOfLoad();
    assertThat(Client.get(server.uri() + page + "/first.csv?rows=999").statusCode()).isEqualTo(400);
    assertThat(seen).isEmpty();

    assertThat(tab.set("rows", "5").at("charts.first.status")).isNotEqualTo("WAITING");
    assertThat(tab.tell("apply").settled().at(FIRST)).isEqualTo("ours 5");
    tab.open(page + "?account=theirs");
    assertThat(Client.get(server.uri() + page + "/first.csv?account=theirs").statusCode())
        .isEqualTo(400);
    assertThat(seen.toString()).doesNotContain("theirs");
  }

  @Test
  void applySaysWhyItDoesNothing() {
    tab.open("applied?account=ours").set("rows", "999").tell("apply");
    assertThat(tab.at("notices")).isEqualTo(List.of("Correct the marked filter first."));
  }

  @Test
  void aFailedChartCanBeAppliedAgain() {
    assertThat(tab.open("applied?account=ours&rows=13").at("charts.first.status"))
        .isEqualTo("FAILED");
    assertThat(tab.set("rows", "14").at("can.apply")).isEqualTo(true);
    assertThat(tab.tell("apply").settled().at("can.apply")).isEqualTo(false);
  }
}
