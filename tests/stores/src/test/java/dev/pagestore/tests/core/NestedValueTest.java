package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.annotations.Page;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NestedValueTest {
  @Page(title = "Grid")
  static class Grid {
    record State(List<List<String>> rows) {}
  }

  @Test
  void aListInsideAListIsCopiedInAndUnmodifiable() {
    var store = new NestedValueTest_GridStore();
    List<String> row = new ArrayList<>(List.of("a"));
    store.setRows(List.of(row));
    row.add("b");

    assertThat(store.getRows()).containsExactly(List.of("a"));
    assertThrows(UnsupportedOperationException.class, () -> store.getRows().get(0).add("c"));
  }
}
