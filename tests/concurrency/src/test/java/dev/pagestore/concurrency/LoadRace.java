package dev.pagestore.concurrency;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** The end of a load against whatever else may happen to its store. */
enum LoadRace implements Race {
  THE_NEWEST_LOAD_WINS_HOWEVER_THE_OLDER_ONE_LANDS {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      ReportPageStore store = rig.report();
      CompletableFuture<Void> older = store.show(1);
      AtomicReference<CompletableFuture<Void>> newer = new AtomicReference<>();
      return Heat.of(
              rig.loaders::runOne,
              () -> {
                newer.set(store.show(2));
                rig.loaders.runAll();
              })
          .then(
              () -> {
                rig.finish(store);
                assertEquals(2, store.getFirstChartData());
                assertTrue(succeeded(older));
                assertTrue(succeeded(newer.get()));
              });
    }
  },

  A_PAGES_CHARTS_LAND_TOGETHER_AND_BEFORE_IT_STOPS_LOADING {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      ReportPageStore store = rig.report();
      store.show(1);
      return Heat.of(
              rig.loaders::runOne,
              () -> {
                boolean loading = store.isDataLoading();
                ReportPage.Charts seen = store.charts();
                assertEquals(seen.second(), seen.first());
                assertTrue(loading || seen.first() != null);
              })
          .then(() -> rig.finish(store));
    }
  },

  NOTHING_LANDS_AFTER_CLOSE_AND_THE_FUTURE_SAYS_WHICH_CAME_FIRST {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      ReportPageStore store = rig.report();
      CompletableFuture<Void> load = store.show(1);
      AtomicBoolean landedBeforeClose = new AtomicBoolean();
      return Heat.of(
              rig.loaders::runOne,
              () -> {
                store.close();
                landedBeforeClose.set(store.getFirstChartData() != null);
              })
          .then(
              () -> {
                rig.finish(store);
                assertEquals(landedBeforeClose.get(), store.getFirstChartData() != null);
                assertEquals(landedBeforeClose.get(), succeeded(load));
                assertEquals(!landedBeforeClose.get(), load.isCancelled());
              });
    }
  },

  A_LOAD_SURVIVES_THE_ROLLBACK_OF_THE_LOAD_THAT_WOULD_HAVE_REPLACED_IT {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      ReportPageStore store = rig.report();
      CompletableFuture<Void> load = store.show(1);
      Runnable failing =
          () -> {
            store.clearData();
            store.show(2);
            throw new Injected("patch");
          };
      return Heat.of(
              rig.loaders::runOne, () -> assertThrows(Injected.class, () -> store.patch(failing)))
          .then(
              () -> {
                rig.finish(store);
                assertEquals(1, store.getFirstChartData());
                assertTrue(succeeded(load));
              });
    }
  },

  A_LOAD_ENDS_ONLY_ONCE_BOTH_OF_TWO_CHARTS_THAT_LAND_AT_ONCE_HAVE_BEEN_HEARD_OF {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      var store = new CascadePageStore(new CascadePage(Faults.NONE, Runnable::run), rig.options);
      AtomicInteger heard = new AtomicInteger();
      store.placeChart().subscribe(data -> heard.incrementAndGet());
      store.rankingChart().subscribe(data -> heard.incrementAndGet());
      CompletableFuture<Integer> heardAtEnd = store.loadData().thenApply(done -> heard.get());
      rig.loaders.runOne();
      return Heat.of(rig.loaders::runOne, rig.loaders::runOne)
          .then(
              () -> {
                rig.finish(store);
                assertEquals(2, heardAtEnd.getNow(-1));
              });
    }
  },

  OPTIONS_THAT_ARRIVE_AS_THEIR_PARENT_CHANGES_REACH_NO_LOADER {
    @Override
    public Heat prepare() {
      Rig rig = new Rig();
      CascadePage page = new CascadePage(Faults.NONE, Runnable::run);
      var store = new CascadePageStore(page, rig.options);
      store.setCountryFilter(1);
      return Heat.of(rig.loaders::runOne, () -> store.setCountryFilter(2))
          .then(
              () -> {
                rig.finish(store);
                assertEquals(20, store.getPlaceChartData());
                assertFalse(page.sawForeignCity);
              });
    }
  };

  /** Loaders wait here until one of a race's threads runs them. */
  private static final class Rig {
    final Crank loaders = new Crank();
    final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
    final StoreOptions options =
        StoreOptions.builder().executor(loaders).onError(errors::add).build();

    ReportPageStore report() {
      return new ReportPageStore(new ReportPage(Faults.NONE), options);
    }

    void finish(PageStore store) {
      loaders.runAll();
      assertFalse(store.isDataLoading());
      assertNull(errors.peek());
    }
  }

  private static boolean succeeded(CompletableFuture<?> future) {
    return future.isDone() && !future.isCompletedExceptionally();
  }
}
