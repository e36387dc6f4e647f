package dev.pagestore.concurrency;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pagestore.StoreOptions;
import dev.pagestore.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** Subscribers and subscriptions against changes. */
enum SubscriberRace implements Race {
  A_SUBSCRIBER_HEARS_EACH_CHANGE_ONCE_AND_IN_COMMIT_ORDER {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      List<Object> heard = new ArrayList<>();
      store.subscribe(change -> heard.add(change.after("count")));
      return Heat.of(() -> increment(store), () -> increment(store))
          .then(() -> assertEquals(List.of(1, 2), heard));
    }
  },

  A_SUBSCRIBER_ON_AN_EXECUTOR_HEARS_A_CHANGE_THAT_COMMITS_WHILE_IT_IS_BEING_CALLED {
    @Override
    public Heat prepare() {
      Crank ui = new Crank();
      var store = new PairPageStore(new PairPage(), StoreOptions.builder().notifyOn(ui).build());
      List<Object> heard = new ArrayList<>();
      store.subscribe(change -> heard.add(change.after("count")));
      increment(store);
      return Heat.of(() -> increment(store), ui::runAll)
          .then(
              () -> {
                ui.runAll();
                assertEquals(List.of(1, 2), heard);
              });
    }
  },

  WHOEVER_SUBSCRIBES_TO_A_HANDLE_AND_THEN_READS_MISSES_NO_VALUE {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      AtomicInteger latest = new AtomicInteger();
      return Heat.of(
              () -> store.setRightFilter(1),
              () -> {
                store.rightFilter().subscribe(latest::set);
                latest.compareAndSet(0, store.getRightFilter());
              })
          .then(() -> assertEquals(1, latest.get()));
    }
  },

  WHOEVER_SUBSCRIBES_TO_A_STORE_AND_THEN_READS_MISSES_NO_VALUE {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      AtomicInteger latest = new AtomicInteger();
      return Heat.of(
              () -> store.setRightFilter(1),
              () -> {
                store.subscribe(change -> latest.set(store.getRightFilter()));
                latest.compareAndSet(0, store.getRightFilter());
              })
          .then(() -> assertEquals(1, latest.get()));
    }
  },

  SUBSCRIPTIONS_THAT_BEGIN_AND_END_AT_ONCE_LEAVE_EACH_OTHER_ALONE {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      List<String> heard = new ArrayList<>();
      Subscription leaving = store.subscribe(change -> heard.add("leaving"));
      return Heat.of(leaving::close, () -> store.subscribe(change -> heard.add("joining")))
          .then(
              () -> {
                increment(store);
                assertEquals(List.of("joining"), heard);
              });
    }
  },

  A_SUBSCRIBER_MAY_WAIT_FOR_ANOTHER_THREADS_CHANGE {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      CompletableFuture<Void> other = new CompletableFuture<>();
      CompletableFuture<Void> called = new CompletableFuture<>();
      store
          .rightFilter()
          .subscribe(
              value -> {
                called.complete(null);
                other.join();
              });
      return Heat.of(
              () -> store.setRightFilter(1),
              () -> {
                // Any sooner, and this thread might be the one that calls the subscriber.
                called.join();
                increment(store);
                other.complete(null);
              })
          .then(() -> assertEquals(1, store.getCount()));
    }
  };

  /** Fewer steps for the model checker than the page's action. */
  private static void increment(PairPageStore store) {
    store.patch(() -> store.setCount(store.getCount() + 1));
  }
}
