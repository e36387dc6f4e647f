package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.Page;
import java.util.ArrayList;
import java.util.List;

@Page(title = "To do")
class Todos {
  record Todo(String text, boolean done) {}

  record State(List<Todo> items) {}

  @Computed
  List<Todo> open(List<Todo> items) {
    return items.stream().filter(item -> !item.done()).toList();
  }

  @Computed
  boolean finished(List<Todo> open) {
    return open.isEmpty();
  }

  @Action
  void add(TodosStore store, String text) {
    var items = new ArrayList<>(store.getItems());
    items.add(new Todo(text, false));
    store.setItems(items);
  }

  @Action
  void tick(TodosStore store, int index) {
    var items = new ArrayList<>(store.getItems());
    items.set(index, new Todo(items.get(index).text(), true));
    store.setItems(items);
  }
}
