package dev.pagestore.web.internal.filter;

import dev.pagestore.FilterDefinition;
import dev.pagestore.FilterHandle;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.web.internal.text.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One filter as a browser sees and edits it. */
public final class Field {
  private static final Set<String> OF_OPTIONS = Set.of("select", "radio", "checkboxes");
  private static final Set<String> OF_VALUES =
      Set.of("slider", "switch", "input", "list", "range", "dateRange");
  private static final int MOST_BUTTONS = 1_000;

  /** How the runtime's refusal of a text goes on to say what would do. */
  private static final String EXPECTED = ": expected ";

  /** What does not change while a page is open. */
  public record Layout(
      String key,
      String widget,
      Map<String, String> props,
      Kind kind,
      boolean multiple,
      String hint) {}

  /**
   * What does.
   *
   * @param texts the value as a link spells it
   * @param shown the value as the visitor would write it
   * @param days the ends of a range of dates
   * @param refused whether the error is about input that never reached the store
   * @param optional whether it may be left without a choice
   */
  public record State(
      String label,
      List<String> texts,
      List<String> shown,
      @Nullable List<String> days,
      @Nullable String error,
      boolean refused,
      boolean loading,
      boolean dirty,
      boolean optional) {}

  private final FilterHandle<@Nullable Object, Object> filter;
  private final Typing typing;
  private final String widget;
  private final @Nullable String mistake;
  private @Nullable String refusal;

  /** The predicate says whether the application has a script for a widget. */
  public Field(
      FilterHandle<@Nullable Object, Object> filter, Typing typing, Predicate<String> hasScript) {
    this.filter = filter;
    this.typing = typing;
    String declared = filter.definition().component();
    this.mistake = mistakeIn(declared, hasScript);
    this.widget = declared.isEmpty() || mistake != null ? fittingWidget() : declared;
  }

  private @Nullable String mistakeIn(String declared, Predicate<String> hasScript) {
    boolean multiple = filter.definition().isMultiple();
    if (declared.equals(multiple ? "radio" : "checkboxes")) {
      return "The widget \""
          + declared
          + "\" does not suit a "
          + (multiple ? "multiple" : "single")
          + " filter.";
    }
    boolean known =
        declared.isEmpty() || OF_OPTIONS.contains(declared) || OF_VALUES.contains(declared);
    return known || hasScript.test(declared) ? null : Mistake.noWidget(declared).words();
  }

  private String fittingWidget() {
    FilterDefinition definition = filter.definition();
    if (definition.loadsOptions() || !filter.options().isEmpty()) {
      return "select";
    } else if (definition.isMultiple()) {
      return "list";
    }
    return switch (Kind.of(definition)) {
      case BOOLEAN -> "switch";
      case RANGE -> "range";
      case DATE_RANGE -> "dateRange";
      default -> "input";
    };
  }

  public FilterHandle<@Nullable Object, Object> filter() {
    return filter;
  }

  public Layout layout() {
    FilterDefinition definition = filter.definition();
    Kind kind = Kind.of(definition);
    return new Layout(
        definition.key(),
        widget,
        definition.props(),
        kind,
        definition.isMultiple(),
        typing.hint(kind));
  }

  /** The function puts a failure into words that are fit to show. */
  public State state(Function<Throwable, String> describe) {
    List<String> days =
        filter.get() instanceof DateRange range
            ? List.of(Objects.toString(range.from(), ""), Objects.toString(range.to(), ""))
            : null;
    return new State(
        filter.label(),
        filter.texts(),
        OF_OPTIONS.contains(widget) ? filter.selectedLabels() : typing.write(filter),
        days,
        error(describe),
        refusal != null,
        filter.isLoadingOptions(),
        filter.isDirty(),
        filter.definition().isMultiple() || filter.defaultValue() == null);
  }

  public @Nullable String error(Function<Throwable, String> describe) {
    if (refusal != null) {
      return refusal;
    }
    return filter
        .optionsError()
        .map(failure -> "The options could not be loaded. " + describe.apply(failure))
        .or(filter::error)
        .orElse(mistake);
  }

  /** Whether the widget, which may be the application's own, has any use for options. */
  public boolean showsOptions() {
    return !OF_VALUES.contains(widget);
  }

  public Choices firstChoices() {
    return Choices.of(filter, "", 0, widget.equals("select") ? Choices.STRETCH : MOST_BUTTONS);
  }

  public Choices search(String text, int offset) {
    return Choices.of(filter, text, offset, Choices.STRETCH);
  }

  /** Returns a link's spelling of what was typed, or throws a {@link Mistake}. */
  public List<String> read(List<String> typed) {
    return typing.read(filter.definition(), typed);
  }

  /** Returns the value after a click: with the text, or without it if it was there. */
  public List<String> toggled(String text) {
    List<String> texts = new ArrayList<>(filter.texts());
    boolean chosen = texts.remove(text);
    if (filter.definition().isMultiple()) {
      if (!chosen) {
        texts.add(text);
      }
      return texts;
    } else if (!chosen) {
      return List.of(text);
    }
    Object fallback = filter.defaultValue();
    return fallback == null ? List.of() : List.of(filter.textOf(fallback));
  }

  /** Sets the filter, or throws a {@link Mistake} if the texts spell no value of it. */
  public void set(List<String> texts) {
    try {
      filter.setTexts(texts);
    } catch (IllegalArgumentException failure) {
      String message = String.valueOf(failure.getMessage());
      int at = message.lastIndexOf("\"" + filter.definition().key() + "\"" + EXPECTED);
      if (at < 0) {
        // A hook threw it, so its words are not for visitors.
        throw failure;
      } else if (texts.stream().allMatch(String::isBlank)) {
        throw new Mistake("a value is needed.");
      } else if (Kind.of(filter.definition()) == Kind.RANGE) {
        boolean fraction = texts.get(0).replace("..", "").contains(".");
        throw new Mistake(
            fraction
                ? "both ends must be whole numbers."
                : "each end must be a number that is not too large.");
      }
      String expected = message.substring(message.indexOf(EXPECTED, at) + EXPECTED.length());
      throw new Mistake(
          Mistake.quote(String.join(", ", texts)) + " does not fit. It takes " + expected);
    }
  }

  /** Marks the field until {@link #forgetRefusal}. */
  public void refuse(Mistake why) {
    refusal = filter.label() + ": " + why.words();
  }

  /** Returns whether there was one. */
  public boolean forgetRefusal() {
    boolean had = refusal != null;
    refusal = null;
    return had;
  }
}
