package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.ActionCall;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A write with no hook, listener or load around it. */
class PlainWriteTest extends SalesFixture {
  @Test
  void itIsHeardOnceAndLeavesTheLockFree() {
    List<Object> heard = new ArrayList<>();
    store.yearsFilter().subscribe(heard::add);
    store.setYearsFilter(List.of(1));
    store.setYearsFilter(List.of(1));
    Rig.onAnotherThread(() -> store.applyQuery("years=2"));
    assertThat(heard).containsExactly(List.of(1), List.of(2)).inOrder();
    assertThat(changes.get(0).action()).isEqualTo("setYearsFilter");
    assertThat(changes.get(0).before("years")).isEqualTo(List.of(2023, 2024));
  }

  @Test
  void aClosedStoreRefusesItAndActionsToo() {
    store.close();
    assertThrows(IllegalStateException.class, () -> store.setVisits(1));
    var cart = new GeneralStoreTest_CartStore();
    cart.close();
    assertThat(assertThrows(IllegalStateException.class, cart::pay))
        .hasMessageThat()
        .isEqualTo("cart: cannot run pay: the store is closed.");
  }

  @Test
  void manyActionsInARowAreNoRecursion() {
    var cart = new GeneralStoreTest_CartStore();
    List<ActionCall> calls = new ArrayList<>();
    cart.onAction(calls::add);
    cart.patch(
        () -> {
          for (int i = 0; i < 500; i++) {
            cart.pay();
          }
        });
    assertThat(calls).hasSize(500);
  }
}
