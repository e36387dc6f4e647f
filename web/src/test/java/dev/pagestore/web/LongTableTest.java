package dev.pagestore.web;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.Table;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.TableFor;
import dev.pagestore.web.widgets.DataTable;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LongTableTest {
  private static final AtomicInteger ROWS_READ = new AtomicInteger();

  @Page(key = "orders", title = "Orders", loadOnChange = true)
  static class Orders {
    record Filters(
        @Filter(label = "Rows", defaultValue = "1000000") int rows,
        @Filter(label = "Town") String town) {}

    record Charts(
        @Chart(title = "Orders")
            @DataTable(
                columns = {"id", "town", "day"},
                pageSize = 3,
                onClick = "town")
            List<Integer> orders) {}

    @LoadData("orders")
    List<Integer> orders(int rows) {
      return IntStream.range(0, rows).boxed().toList();
    }

    @TableFor("orders")
    Table table(List<Integer> orders) {
      return Table.of(
          List.of("id", "town", "day", "hidden"),
          orders,
          id -> {
            ROWS_READ.incrementAndGet();
            return List.of(
                id, id % 2 == 0 ? "Zürich" : "Oslo", LocalDate.ofEpochDay(id % 1_000), "secret");
          });
    }
  }

  @AutoClose
  private static final DashboardServer SERVER =
      DashboardServer.of(options -> new LongTableTest_OrdersStore(new Orders(), options))
          .port(0)
          .start();

  @AutoClose private final Client tab = Client.connect(SERVER.uri());

  private List<Object> ids(Object... query) {
    tab.tell("table", Stream.concat(Stream.of("key", "orders"), Stream.of(query)).toArray());
    return ((List<?>) tab.at("data.orders.rows"))
        .stream().<Object>map(row -> ((List<?>) row).get(0)).toList();
  }

  @Test
  void aPageOfAMillionSortedRowsCostsOnlyItsOwnRows() {
    assertThat(tab.open("").at("data.orders.total")).isEqualTo(1_000_000);
    assertThat(ids("sort", "id", "descending", true))
        .containsExactly(999_999, 999_998, 999_997)
        .inOrder();

    ROWS_READ.set(0);
    assertThat(ids("sort", "id", "descending", true, "offset", 999_999)).containsExactly(0);
    assertThat(ROWS_READ.get()).isEqualTo(1);
    assertThat(tab.at("data.orders.picks")).isEqualTo(List.of("Zürich"));
  }

  @Test
  void aSearchNeedsEveryWordInTheColumnsShown() {
    tab.open("orders?rows=2000");
    assertThat(ids("search", "ZURICH 1,99", "sort", "id")).isEmpty();
    assertThat(ids("search", "ZURICH 1,998")).containsExactly(1998);
    assertThat(ids("search", "1/3/1970")).containsExactly(2, 1002);
    assertThat(ids("search", "secret")).isEmpty();
    assertThat(ids("search", "oslo", "sort", "day", "offset", 1))
        .containsExactly(1001, 3, 1003)
        .inOrder();
    assertThat(tab.at("data.orders.matched")).isEqualTo(1_000);
  }

  @Test
  void aPagePastTheEndIsTheLast() {
    tab.open("orders?rows=8");
    assertThat(ids("offset", Integer.MAX_VALUE)).containsExactly(6, 7);
    assertThat(tab.at("data.orders.offset")).isEqualTo(6);
  }

  @Test
  void newRowsKeepTheOrderAndARefreshKeepsThePageToo() {
    tab.open("orders?rows=10");
    ids("sort", "id", "descending", true, "offset", 3);
    assertThat(tab.tell("reload", "key", "orders").settled().at("data.orders.offset")).isEqualTo(3);
    assertThat(tab.set("rows", "20").at("data.orders.rows.0.0")).isEqualTo(19);
  }
}
