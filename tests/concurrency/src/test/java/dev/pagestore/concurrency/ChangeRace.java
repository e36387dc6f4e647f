package dev.pagestore.concurrency;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pagestore.RequestCache;
import java.util.concurrent.atomic.AtomicInteger;

/** Readers against changes, committed and rolled back. */
enum ChangeRace implements Race {
  A_SNAPSHOT_HOLDS_ALL_OF_A_CHANGE_OR_NONE_OF_IT {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      return Heat.of(
          () -> setTwo(store),
          () -> {
            PairPageStore.Snapshot seen = store.snapshot();
            assertEquals(seen.filters().right(), seen.state().count());
          });
    }
  },

  ONCE_ONE_GETTER_SHOWS_A_CHANGE_EVERY_GETTER_DOES {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      return Heat.of(
          () -> setTwo(store),
          () -> {
            int count = store.getCount();
            int right = store.getRightFilter();
            assertTrue(right >= count);
            assertTrue(store.getCount() >= right);
          });
    }
  },

  A_ROLLED_BACK_VALUE_IS_NEVER_READ_EVEN_ONCE_THE_NEXT_CHANGE_HAS_COMMITTED {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      return Heat.of(
          () -> {
            Runnable failing =
                () -> {
                  store.setRightFilter(1);
                  throw new Injected("patch");
                };
            assertThrows(Injected.class, () -> store.patch(failing));
            store.setCount(1);
          },
          () -> assertEquals(0, store.getRightFilter()));
    }
  },

  A_VALUE_THAT_ITS_OWN_CHANGE_OVERWRITES_IS_NEVER_READ {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      return Heat.of(
          () ->
              store.patch(
                  () -> {
                    store.setCount(1);
                    store.setCount(2);
                  }),
          () -> assertNotEquals(1, store.getCount()));
    }
  },

  A_COMPUTED_VALUE_IS_NOT_LEFT_STALE_BY_A_READER_THAT_RACES_A_CHANGE {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      return Heat.of(() -> store.setBoth(1), () -> assertNotEquals(1, store.getSum()))
          .then(() -> assertEquals(2, store.getSum()));
    }
  },

  FILTERS_THAT_ARE_NEVER_ALL_VALID_ARE_NEVER_SAID_TO_BE {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      return Heat.of(() -> store.setBoth(1), () -> assertFalse(store.areFiltersValid()));
    }
  },

  A_FILTER_THAT_GOES_FROM_ONE_FAULT_TO_ANOTHER_IS_NEVER_VALID {
    @Override
    public Heat prepare() {
      var store = new StrictPageStore();
      return Heat.of(
          () -> {
            store.setSizeFilter(2);
            store.setSizeFilter(1);
          },
          () -> assertFalse(store.sizeFilter().isValid()));
    }
  },

  A_REQUEST_IS_MADE_ONCE_FOR_ALL_WHO_ASK {
    @Override
    public Heat prepare() {
      RequestCache cache = new PairPageStore().getRequestCache();
      AtomicInteger requests = new AtomicInteger();
      Runnable ask = () -> assertEquals(1, cache.get("key", requests::incrementAndGet));
      return Heat.of(ask, ask).then(() -> assertEquals(1, requests.get()));
    }
  };

  /** Neither key has hooks, which would multiply the places where threads can switch. */
  private static void setTwo(PairPageStore store) {
    store.patch(
        () -> {
          store.setRightFilter(1);
          store.setCount(1);
        });
  }
}
