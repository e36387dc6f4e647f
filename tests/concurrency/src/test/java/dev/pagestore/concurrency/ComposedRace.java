package dev.pagestore.concurrency;

import static dev.pagestore.ChartHandle.Status.READY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pagestore.StoreOptions;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Sources, loads of one chart, activity and shared groups. */
enum ComposedRace implements Race {
  A_SOURCE_THAT_LANDS_AS_ITS_INPUT_CHANGES_REACHES_NO_LOADER {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      rig.sales.setRegionFilter(1);
      return Heat.of(rig.loaders::runOne, () -> rig.sales.setRegionFilter(2))
          .then(() -> rig.finish(2));
    }
  },

  TWO_CHARTS_THAT_ARE_ASKED_FOR_AT_ONCE_RUN_THEIR_SOURCE_ONCE {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      return Heat.of(
              () -> {
                rig.follow(rig.sales.totalChart().load());
                rig.loaders.runOne();
              },
              () -> rig.follow(rig.sales.bestChart().load()))
          .then(
              () -> {
                rig.finish(0);
                assertEquals(1, rig.page.queries.get());
              });
    }
  },

  A_RELOAD_JOINS_THE_SOURCE_THAT_IS_LANDING {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      rig.follow(rig.sales.loadData());
      return Heat.of(rig.loaders::runOne, () -> rig.follow(rig.sales.bestChart().reload()))
          .then(
              () -> {
                rig.finish(0);
                assertEquals(1, rig.page.queries.get());
              });
    }
  },

  A_CHART_THAT_IS_ACTIVATED_AS_ITS_INPUT_CHANGES_IS_NOT_LEFT_STALE {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      rig.sales.bestChart().setActive(false);
      return Heat.of(
              () -> rig.sales.bestChart().setActive(true), () -> rig.sales.setRegionFilter(1))
          .then(() -> rig.finish(1));
    }
  },

  TWO_PAGES_THAT_WRITE_THEIR_GROUP_AT_ONCE_AGREE {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      StockPageStore stock = rig.shop.stock();
      return Heat.of(() -> rig.sales.setRegionFilter(1), () -> stock.setRegionFilter(2))
          .then(
              () -> {
                assertEquals(stock.getHeard(), stock.getRegionFilter());
                rig.follow(rig.sales.loadChanged());
                rig.finish(stock.getHeard());
              });
    }
  },

  A_STORE_THAT_IS_MADE_AS_ITS_GROUP_IS_WRITTEN_HAS_THE_VALUE {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      return Heat.of(rig.shop::stock, () -> rig.sales.setRegionFilter(1))
          .then(
              () -> {
                assertEquals(1, rig.shop.stock().getRegionFilter());
                rig.finish(1);
              });
    }
  };

  /** Loaders wait here until one of a race's threads runs them. */
  private static final class Rig {
    final Crank loaders = new Crank();
    final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
    final Queue<CompletableFuture<Void>> loads = new ConcurrentLinkedQueue<>();
    final SalesPage page = new SalesPage(Faults.NONE);
    final ShopStores shop =
        new ShopStores(
            page,
            new StockPage(Faults.NONE),
            StoreOptions.builder().executor(loaders).onError(errors::add).build());
    final SalesPageStore sales = shop.sales();

    void follow(CompletableFuture<Void> load) {
      loads.add(load);
    }

    void finish(int region) {
      loaders.runAll();
      assertNull(errors.peek());
      assertFalse(page.sawForeignResult);
      assertTrue(
          loads.stream().allMatch(load -> load.isDone() && !load.isCompletedExceptionally()));
      assertEquals(READY, sales.totalChart().status());
      assertEquals(READY, sales.bestChart().status());
      assertEquals(10 * region, sales.getTotalChartData());
      assertEquals(region, sales.getBestChartData());
    }
  }
}
