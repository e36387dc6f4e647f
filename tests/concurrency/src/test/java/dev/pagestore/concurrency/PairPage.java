package dev.pagestore.concurrency;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;

/** Two filters that are meant to move together, and a counter. */
@Page(key = "pair", title = "Pair")
final class PairPage {
  /** The value of {@code left} that its hook refuses, after it has been written. */
  static final int REFUSED = 3;

  record Filters(@Filter(label = "Left") int left, @Filter(label = "Right") int right) {}

  record State(int count) {}

  @AfterSet("left")
  void refuse(PairPageStore store) {
    if (store.getLeftFilter() == REFUSED) {
      throw new Injected("hook");
    }
  }

  @ValidatorFor("left")
  boolean isLeftEven(int left) {
    return left % 2 == 0;
  }

  @ValidatorFor("right")
  boolean isRightOdd(int right) {
    return right % 2 != 0;
  }

  @Computed
  int sum(int left, int right) {
    return left + right;
  }

  @Action
  int increment(PairPageStore store) {
    store.setCount(store.getCount() + 1);
    return store.getCount();
  }

  @Action
  void setBoth(PairPageStore store, int value) {
    store.setRightFilter(value);
    store.setLeftFilter(value);
  }
}
