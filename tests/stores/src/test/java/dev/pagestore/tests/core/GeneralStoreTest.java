package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.pagestore.Change;
import dev.pagestore.PageCall;
import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.StorePlugin;
import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class GeneralStoreTest {
  @Page(title = "Cart")
  static class Cart {
    record Item(String name, int price) {}

    record Filters(@Filter(label = "Day", defaultValue = "2024-01-31") LocalDate day) {}

    record State(List<Item> items, int discount) {}

    record Charts(@Chart(title = "Sold") List<Item> sold) {}

    final List<String> computed = new ArrayList<>();
    final CompletableFuture<String> receipt = new CompletableFuture<>();

    @Computed
    int subtotal(List<Item> items) {
      computed.add("subtotal");
      return items.stream().mapToInt(Item::price).sum();
    }

    @Computed
    int total(int subtotal, int discount) {
      computed.add("total");
      return subtotal - discount;
    }

    @Computed
    List<Item> shown(List<Item> sold) {
      return sold;
    }

    @Computed
    int shownCount(List<Item> shown) {
      return shown == null ? 0 : shown.size();
    }

    @Action
    int add(GeneralStoreTest_CartStore store, String name, int price) throws IOException {
      List<Item> items = new ArrayList<>(store.getItems());
      items.add(new Item(name, price));
      store.setItems(items);
      store.setDiscount(items.size() - 1);
      if (store.getTotal() > 100) {
        throw new IOException("over the limit");
      }
      return store.getTotal();
    }

    @Action
    CompletionStage<String> pay(PageStore store) {
      return receipt;
    }

    @Action
    void forever(GeneralStoreTest_CartStore store) {
      store.forever();
    }
  }

  private final Cart page = new Cart();
  private final GeneralStoreTest_CartStore store = new GeneralStoreTest_CartStore(page);

  @Test
  void anActionIsOneChangeAndReturnsItsResult() throws IOException {
    store.add("tea", 10);
    List<Change> changes = Rig.changesOf(store);
    assertThat(store.add("jam", 5)).isEqualTo(14);
    assertThat(changes).hasSize(1);
    assertThat(changes.get(0).action()).isEqualTo("add");
    assertThat(changes.get(0).keys()).containsExactly("items", "discount");
  }

  @Test
  void aComputedValueIsCachedUntilAnInputChanges() {
    store.getTotal();
    store.setDayFilter(null);
    store.getTotal();
    assertThat(page.computed).containsExactly("subtotal", "total");
    store.setDiscount(2);
    assertThat(store.getTotal()).isEqualTo(-2);
    store.setItems(List.of(new Cart.Item("air", 0)));
    store.getTotal();
    assertThat(page.computed).containsExactly("subtotal", "total", "total", "subtotal").inOrder();
  }

  @Test
  void aComputedValueIsNotStaleAfterARollback() throws IOException {
    store.add("tea", 10);
    assertThrows(IOException.class, () -> store.add("gold", 1000));
    assertThat(store.getTotal()).isEqualTo(10);
  }

  @Test
  void aComputedValueSeesChartDataAlteredInPlaceAndSetAgain() {
    List<Cart.Item> sold = new ArrayList<>();
    store.setSoldChartData(sold);
    assertThat(store.getShownCount()).isEqualTo(0);
    sold.add(new Cart.Item("tea", 1));
    store.setSoldChartData(sold);
    assertThat(store.getShownCount()).isEqualTo(1);
  }

  @Test
  void onActionGetsAnActionsResultAndWaitsForAStage() throws IOException {
    List<Object> heard = new ArrayList<>();
    store.onAction(
        call -> {
          if (!call.name().startsWith("set")) {
            heard.add(call.toString());
            call.after(result -> heard.add(result));
          }
        });
    store.add("tea", 10);
    store.pay();
    assertThat(heard).containsExactly("add[tea, 10]", 10, "pay[]").inOrder();
    page.receipt.complete("paid");
    assertThat(heard).contains("paid");
  }

  @Test
  void onActionHearsOfAFailedStage() {
    List<Throwable> heard = new ArrayList<>();
    store.onAction(call -> call.onError(heard::add));
    store.pay();
    IOException declined = new IOException();
    page.receipt.completeExceptionally(declined);
    assertThat(heard).containsExactly(declined);
  }

  @Test
  void anActionThatNeverEndsFailsBeforeTheStackDoes() {
    assertThat(assertThrows(IllegalStateException.class, store::forever))
        .hasMessageThat()
        .contains("forever -> forever");
  }

  @Test
  void pluginsRunAroundAnActionTheFirstOutermost() throws IOException {
    var wrapped =
        new GeneralStoreTest_CartStore(
            page,
            StoreOptions.builder().plugin(around(n -> n * 2)).plugin(around(n -> n + 1)).build());
    assertThat(wrapped.add("tea", 10)).isEqualTo(22);
  }

  private static StorePlugin around(UnaryOperator<Integer> result) {
    return new StorePlugin() {
      @Override
      public void install(PageStore store) {}

      @Override
      public Object around(PageCall call) throws Exception {
        assertThat(List.of(call.kind(), call.name(), call.args()))
            .containsExactly(PageCall.Kind.ACTION, "add", List.of("tea", 10));
        return result.apply((Integer) call.proceed());
      }
    };
  }

  @Test
  void aSnapshotTravelsThroughJsonIntoAFreshStore() throws IOException {
    store.add("tea", 10);
    store.setDayFilter(LocalDate.of(2020, 2, 29));
    store.setSoldChartData(List.of(new Cart.Item("jam", 3)));
    ObjectMapper json = new ObjectMapper().registerModule(new JavaTimeModule());
    String sent = json.writeValueAsString(store.snapshot());
    var client = new GeneralStoreTest_CartStore(new Cart());
    List<Change> changes = Rig.changesOf(client);
    client.restore(json.readValue(sent, GeneralStoreTest_CartStore.Snapshot.class));
    assertThat(client.snapshot()).isEqualTo(store.snapshot());
    assertThat(client.getTotal()).isEqualTo(10);
    assertThat(changes).hasSize(1);
  }
}
