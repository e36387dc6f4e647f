package dev.pagestore;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.pagestore.internal.definition.FilterText;
import dev.pagestore.internal.definition.OptionList;
import dev.pagestore.internal.page.StoreParts;
import dev.pagestore.internal.store.FilterCell;
import dev.pagestore.internal.store.Writes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One filter of one store: what a reusable widget takes.
 *
 * @param <V> the value
 * @param <K> the key of an option: the value's type or, for a multiple filter, its elements'
 */
public final class FilterHandle<V extends @Nullable Object, K> {
  private final StoreParts store;
  private final FilterCell cell;
  private final FilterText text;
  private final FilterDefinition definition;

  FilterHandle(StoreParts store, FilterCell cell, FilterDefinition definition) {
    this.store = store;
    this.cell = cell;
    this.text = cell.rules.text;
    this.definition = definition;
  }

  /** {@return the value; never null for a multiple filter} */
  @SuppressWarnings({"unchecked", "NullAway"}) // Every write is checked.
  public V get() {
    return (V) cell.home().read();
  }

  /**
   * Sets the value, as one change, whether it is valid or not.
   *
   * @param value the new value; for a multiple filter null means empty
   */
  public void set(V value) {
    Writes.set(cell, value);
  }

  /** {@return the value as a link spells it, before percent-encoding; none for null or empty} */
  public List<String> texts() {
    return text.textsOf(cell.value());
  }

  /**
   * Sets the value from its spelling.
   *
   * @param texts one for each element; none for null or empty
   * @throws IllegalArgumentException if they spell no value of this filter
   */
  public void setTexts(List<String> texts) {
    try {
      Writes.set(cell, text.parse(List.copyOf(texts)));
    } catch (FilterText.Unreadable bad) {
      throw text.refusal(bad);
    }
  }

  /**
   * {@return an option's key as {@link #texts} spells it}
   *
   * @param optionKey the key
   */
  public String textOf(K optionKey) {
    return text.textOf(optionKey);
  }

  /**
   * {@return a subscription to the value alone; the store's subscribers hear of the rest}
   *
   * @param subscriber takes each new value
   */
  public Subscription subscribe(Consumer<? super V> subscriber) {
    return cell.watch(subscriber);
  }

  /** {@return what the page declares} */
  public FilterDefinition definition() {
    return definition;
  }

  /** {@return the label} */
  public String label() {
    return cell.settings().label();
  }

  /**
   * Replaces the label.
   *
   * @param label the new label
   */
  public void setLabel(String label) {
    requireNonNull(label, () -> cell.spec.about("takes a label, not null."));
    store.frame.scope.change(cell.key.setter("Label"), change -> cell.setLabel(change, label));
  }

  /** {@return the options, hidden and disabled ones included} */
  @SuppressWarnings("unchecked") // Their keys were checked.
  public List<FilterOption<K>> options() {
    return (List<FilterOption<K>>) (List<?>) cell.settings().options().all;
  }

  /**
   * Replaces the options, and leaves the value alone.
   *
   * @param options the new options, with distinct keys
   */
  public void setOptions(List<FilterOption<K>> options) {
    replaceOptions(options);
  }

  void replaceOptions(List<? extends FilterOption<?>> options) {
    OptionList checked = OptionList.of(cell.spec, options);
    store.frame.scope.change(
        cell.key.setter("Options"), change -> cell.setOptions(change, checked));
  }

  /**
   * {@return the label of an option; for a key that is no option, its spelling}
   *
   * @param optionKey the option's key
   */
  public String labelOf(K optionKey) {
    return labelIn(cell.settings().options(), optionKey);
  }

  private String labelIn(OptionList options, Object optionKey) {
    FilterOption<Object> option = options.find(optionKey);
    return option == null ? text.textOf(optionKey) : option.label();
  }

  /** {@return the labels of what is chosen, in the value's order} */
  public List<String> selectedLabels() {
    return cell.look(
        (value, now) ->
            cell.spec.elementsOf(value).stream()
                .filter(Objects::nonNull)
                .map(element -> labelIn(now.options(), element))
                .toList());
  }

  /** {@return the default under the current options, or what {@code @DefaultFor} last gave} */
  @SuppressWarnings({"unchecked", "NullAway"}) // Defaults are checked like any value.
  public V defaultValue() {
    return (V) cell.defaultValue();
  }

  /** {@return whether the value differs from the default} */
  public boolean isDirty() {
    return cell.isDirty();
  }

  /** Sets the value to the default. */
  public void reset() {
    store.frame.scope.change(
        cell.key.setter,
        change -> {
          store.frame.lifetime.requireOpen(change, cell.key);
          Writes.setAll(change, Map.of(), List.of(cell));
        });
  }

  /** {@return whether there is no {@link #error}} */
  public boolean isValid() {
    return error().isEmpty();
  }

  /** {@return what is wrong with the value now, in words for people} */
  public Optional<String> error() {
    return store.validity.complaint(cell);
  }

  /** {@return whether a load is yet to bring this filter's options} */
  public boolean isLoadingOptions() {
    return store.loads.statuses.isLoading(cell.key);
  }

  /** {@return why the options last failed to load, until they next succeed} */
  public Optional<Throwable> optionsError() {
    return Optional.ofNullable(store.loads.statuses.errorOf(cell.key));
  }

  /**
   * Brings its options up to date, and those that they depend on. It loads no chart and runs no
   * hook of a load, so cascades stay live behind an Apply button.
   *
   * @return a future that ends when these options are no longer loading, and fails if they do
   */
  @CanIgnoreReturnValue
  public CompletableFuture<Void> loadOptions() {
    return store.frame.scope.compute(
        "loadOptions", change -> store.loads.loadOne(change, "loadOptions", cell.key, false));
  }

  /**
   * Disables these options; the others stay as they are.
   *
   * @param optionKeys keys of current options
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void disableOptions(K... optionKeys) {
    alter(optionKeys, option -> option.withDisabled(true));
  }

  /**
   * Enables these options; the others stay as they are.
   *
   * @param optionKeys keys of current options
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void enableOptions(K... optionKeys) {
    alter(optionKeys, option -> option.withDisabled(false));
  }

  /**
   * Hides these options; the others stay as they are.
   *
   * @param optionKeys keys of current options
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void hideOptions(K... optionKeys) {
    alter(optionKeys, option -> option.withHidden(true));
  }

  /**
   * Shows these options; the others stay as they are.
   *
   * @param optionKeys keys of current options
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final void showOptions(K... optionKeys) {
    alter(optionKeys, option -> option.withHidden(false));
  }

  private void alter(Object[] optionKeys, UnaryOperator<FilterOption<Object>> alteration) {
    store.frame.scope.change(
        cell.key.setter("Options"),
        change ->
            cell.setOptions(
                change, cell.settings().options().altered(cell.spec, optionKeys, alteration)));
  }

  @Override
  public String toString() {
    return store.frame.about(cell.key + " = " + cell.value());
  }
}
