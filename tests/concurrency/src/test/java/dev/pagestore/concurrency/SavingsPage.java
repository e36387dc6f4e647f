package dev.pagestore.concurrency;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.Page;

/** An account that calls {@link CheckingPage}'s store, as that calls this one's. */
@Page(key = "savings", title = "Savings")
final class SavingsPage {
  record State(int balance) {}

  private final Faults faults;

  SavingsPage(Faults faults) {
    this.faults = faults;
  }

  @Action
  void send(SavingsPageStore store, int amount) {
    store.setBalance(store.getBalance() - amount);
    CheckingPageStore other = store.stores().get(CheckingPageStore.class);
    other.setBalance(other.getBalance() + amount);
  }

  @AfterSet("balance")
  void audit() {
    faults.strike("hook");
  }
}
