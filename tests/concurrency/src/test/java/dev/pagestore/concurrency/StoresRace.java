package dev.pagestore.concurrency;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pagestore.PageStore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Stores that call each other, are made and are closed. */
enum StoresRace implements Race {
  TWO_STORES_THAT_CALL_EACH_OTHER_ON_FIRST_USE_NEITHER_DEADLOCK_NOR_LOSE_A_WRITE {
    @Override
    public Heat prepare() {
      BankStores bank = bank(Faults.NONE);
      return Heat.of(() -> bank.checking().send(1), () -> bank.savings().send(10))
          .then(
              () -> {
                assertEquals(9, bank.checking().getBalance());
                assertEquals(-9, bank.savings().getBalance());
              });
    }
  },

  A_CHANGE_SHOWS_IN_BOTH_STORES_AT_ONCE {
    @Override
    public Heat prepare() {
      BankStores bank = bank(Faults.NONE);
      CheckingPageStore checking = bank.checking();
      SavingsPageStore savings = bank.savings();
      return Heat.of(
          () -> checking.send(1),
          () -> {
            int received = savings.getBalance();
            int sent = -checking.getBalance();
            assertTrue(sent >= received);
            assertTrue(savings.getBalance() >= sent);
          });
    }
  },

  A_FAILURE_IN_THE_SECOND_STORE_SHOWS_NOTHING_OF_THE_CHANGE_IN_EITHER {
    @Override
    public Heat prepare() {
      BankStores bank =
          bank(
              where -> {
                throw new Injected(where);
              });
      CheckingPageStore checking = bank.checking();
      Runnable untouched =
          () -> {
            assertEquals(0, bank.savings().getBalance());
            assertEquals(0, checking.getBalance());
          };
      return Heat.of(() -> assertThrows(Injected.class, () -> checking.send(1)), untouched)
          .then(untouched);
    }
  },

  A_STORE_THAT_IS_MADE_AS_ITS_STORES_CLOSE_IS_CLOSED_OR_REFUSED {
    @Override
    public Heat prepare() {
      BankStores bank = bank(Faults.NONE);
      AtomicReference<PageStore> made = new AtomicReference<>();
      return Heat.of(
              bank::close,
              () -> {
                try {
                  made.set(bank.savings());
                } catch (IllegalStateException refusal) {
                  assertTrue(refusal.getMessage().contains("closed"));
                }
              })
          .then(() -> assertTrue(made.get() == null || made.get().isClosed()));
    }
  },

  A_TASK_THAT_IS_ADDED_AS_THE_STORE_CLOSES_RUNS_ONCE {
    @Override
    public Heat prepare() {
      var store = new PairPageStore();
      AtomicInteger runs = new AtomicInteger();
      return Heat.of(store::close, () -> store.onClose(runs::incrementAndGet))
          .then(() -> assertEquals(1, runs.get()));
    }
  };

  private static BankStores bank(Faults savings) {
    return new BankStores(new CheckingPage(Faults.NONE), new SavingsPage(savings));
  }
}
