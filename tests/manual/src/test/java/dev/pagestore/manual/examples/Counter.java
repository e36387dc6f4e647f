package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.Page;

@Page(title = "Counter")
class Counter {
  record State(int count) {}

  @Computed
  int doubleCount(int count) {
    return count * 2;
  }

  @Action
  void increment(CounterStore store, int by) {
    store.setCount(store.getCount() + by);
  }
}
