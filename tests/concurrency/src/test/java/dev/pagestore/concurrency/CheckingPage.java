package dev.pagestore.concurrency;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.Page;

/** An account that calls {@link SavingsPage}'s store, as that calls this one's. */
@Page(key = "checking", title = "Checking")
final class CheckingPage {
  record State(int balance) {}

  private final Faults faults;

  CheckingPage(Faults faults) {
    this.faults = faults;
  }

  @Action
  void send(CheckingPageStore store, int amount) {
    store.setBalance(store.getBalance() - amount);
    SavingsPageStore other = store.stores().get(SavingsPageStore.class);
    other.setBalance(other.getBalance() + amount);
  }

  @AfterSet("balance")
  void audit() {
    faults.strike("hook");
  }
}
