package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.Page;
import dev.pagestore.testing.TestBench;
import org.junit.jupiter.api.Test;

/** One store of a {@code Stores} is closed, as by a try-with-resources in the wrong place. */
class ClosedAloneTest {
  record Where(@Filter(label = "Region", defaultValue = "north") String region) {}

  @Page(title = "Shop", key = "shop")
  static class Shop {
    record Filters(@FilterGroup(shared = true) Where where, @Filter(label = "Top") int top) {}

    record Charts(@Chart(title = "Sales") String sales) {}

    @LoadData("sales")
    String sales(String region, int top) {
      return region + " " + top;
    }
  }

  @Page(title = "Depot", key = "depot")
  static class Depot {
    record Filters(@FilterGroup(shared = true) Where where) {}
  }

  @Manifest({Shop.class, Depot.class})
  interface Site {}

  private final TestBench bench = new TestBench();
  private final ClosedAloneTest_SiteStores stores =
      new ClosedAloneTest_SiteStores(new Shop(), new Depot(), bench.options());

  @Test
  void theNextUseMakesOneNewStoreAndLeavesTheOthersAlone() {
    var depot = stores.depot();
    var closed = stores.shop();
    closed.setTopFilter(3);
    closed.close();

    var fresh = stores.shop();
    assertThat(fresh.isClosed()).isFalse();
    assertThat(fresh.getTopFilter()).isEqualTo(0);
    assertThat(stores.get("shop")).isSameInstanceAs(fresh);
    assertThat(stores.get(ClosedAloneTest_ShopStore.class)).isSameInstanceAs(fresh);
    assertThat(stores.depot()).isSameInstanceAs(depot);
    assertThrows(IllegalStateException.class, () -> closed.setTopFilter(4));
  }

  @Test
  void theRouterCanEnterThePageAgainOrLeaveIt() {
    stores.router().navigate("/shop");
    stores.shop().close();
    stores.router().navigate("/shop?top=2");
    bench.runLoads();
    assertThat(stores.shop().getSalesChartData()).isEqualTo("north 2");
    assertThat(stores.router().link()).isEqualTo("/shop?top=2");

    stores.shop().close();
    stores.router().navigate("/depot");
    assertThat(stores.router().current().pageKey()).isEqualTo("depot");
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void aSharedGroupOutlivesTheStoreAndReachesTheNewOne() {
    stores.shop().setRegionFilter("south");
    stores.shop().close();
    assertThat(stores.depot().getRegionFilter()).isEqualTo("south");

    stores.depot().setRegionFilter("east");
    stores.shop().setTopFilter(1);
    assertThat(stores.shop().getRegionFilter()).isEqualTo("east");
    stores.depot().setRegionFilter("west");
    assertThat(stores.shop().getRegionFilter()).isEqualTo("west");
  }

  @Test
  void closingTheStoresClosesTheNewOneAndMakesNoMore() {
    stores.shop().close();
    var fresh = stores.shop();
    stores.close();

    assertThat(fresh.isClosed()).isTrue();
    assertThat(stores.shop()).isSameInstanceAs(fresh);
  }
}
