package dev.pagestore.tests.recipes;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.ChartHandle;
import dev.pagestore.FilterHandle;
import dev.pagestore.StoreOptions;
import dev.pagestore.Subscription;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SwingRecipeTest {
  static {
    System.setProperty("java.awt.headless", "true");
  }

  static Subscription bind(JCheckBox box, FilterHandle<Boolean, ?> filter) {
    Subscription subscription = filter.subscribe(value -> box.setSelected(filter.get()));
    box.setText(filter.label());
    box.setSelected(filter.get());
    box.addActionListener(click -> filter.set(box.isSelected()));
    return subscription;
  }

  static Subscription bind(JLabel label, ChartHandle<?> chart) {
    label.putClientProperty("html.disable", true);
    Runnable show = () -> label.setText(Objects.toString(chart.get(), ""));
    Subscription subscription = chart.subscribe(data -> show.run());
    show.run();
    return subscription;
  }

  private final List<Boolean> drawnOnUiThread = new CopyOnWriteArrayList<>();
  private SearchPageStore store;
  private JCheckBox box;
  private JLabel label;
  private Subscription boxBinding;

  @BeforeEach
  void openWindow() throws Exception {
    SearchPage page = new SearchPage(inStock -> inStock ? 3 : 10);
    StoreOptions options = StoreOptions.builder().notifyOn(SwingUtilities::invokeLater).build();
    store = new SearchPageStore(page, options);
    SwingUtilities.invokeAndWait(
        () -> {
          box = new JCheckBox();
          label = new JLabel();
          boxBinding = bind(box, store.inStockFilter());
          bind(label, store.hitsChart());
          box.addItemListener(e -> drawnOnUiThread.add(SwingUtilities.isEventDispatchThread()));
          label.addPropertyChangeListener(
              "text", e -> drawnOnUiThread.add(SwingUtilities.isEventDispatchThread()));
        });
  }

  /** Reads a control once every change so far has been told of. */
  private <T> T onScreen(Callable<T> read) throws Exception {
    FutureTask<T> task = new FutureTask<>(read);
    Subscription last =
        store.subscribe(
            change -> {
              if (change.action().equals("look")) {
                task.run();
              }
            });
    store.patch("look", () -> store.inStockFilter().setLabel(store.inStockFilter().label() + "."));
    try (last) {
      return task.get();
    }
  }

  @Test
  void aClickSetsTheFilterAndTheLoadedDataIsDrawnOnTheUiThread() throws Exception {
    SwingUtilities.invokeAndWait(() -> box.doClick(0));
    assertThat(store.getInStockFilter()).isTrue();
    store.loadChanged().join();

    assertThat(onScreen(label::getText)).isEqualTo("3");
    assertThat(drawnOnUiThread).containsExactly(true, true);
  }

  @Test
  void aChangeFromAnotherThreadMovesTheControlUntilItIsUnbound() throws Exception {
    assertThat(onScreen(box::getText)).isEqualTo("In stock only");
    store.setInStockFilter(true);
    assertThat(onScreen(box::isSelected)).isTrue();
    assertThat(drawnOnUiThread).doesNotContain(false);

    boxBinding.close();
    store.setInStockFilter(false);
    assertThat(onScreen(box::isSelected)).isTrue();
  }
}
