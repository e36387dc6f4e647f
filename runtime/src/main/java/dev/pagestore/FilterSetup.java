package dev.pagestore;

import dev.pagestore.internal.text.Spellings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A filter's declaration with its texts parsed, and the rules that follow from it. */
final class FilterSetup {
  /** A text that spells no value. */
  static final class BadText extends Exception {
    private static final long serialVersionUID = 1;
    final String text;

    BadText(String text, @Nullable Throwable cause) {
      super(null, cause, false, false);
      this.text = text;
    }
  }

  final FilterDefinition definition;

  /** Null for a type that has no spelling. */
  private final @Nullable FilterCodec<Object> codec;

  final FilterSettings initial;

  @SuppressWarnings("unchecked") // The processor has checked that the codec fits the type.
  FilterSetup(FilterDefinition definition) {
    this.definition = definition;
    this.codec =
        definition.codec == null
            ? Spellings.of(definition.element.shape)
            : (FilterCodec<Object>) definition.codec.get();
    try {
      Object declaredDefault =
          definition.defaultTexts == null
              ? definition.key.type.empty
              : valueOf(decodeAll(definition.defaultTexts));
      this.initial =
          new FilterSettings(
              definition.label(), declaredOptions(), declaredDefault, FilterSettings.Source.BULK);
    } catch (BadText bad) {
      throw refusal(bad);
    }
  }

  private OptionList declaredOptions() throws BadText {
    List<FilterOption<?>> options = new ArrayList<>();
    for (FilterOption<String> text : definition.optionTexts) {
      options.add(
          new FilterOption<>(
              decode(text.key()), text.label(), text.isDefault(), text.disabled(), text.hidden()));
    }
    if (options.isEmpty()) {
      definition.element.shape.constants().forEach(c -> options.add(FilterOption.of(c, c.name())));
    }
    return new OptionList(definition, options);
  }

  IllegalArgumentException refusal(BadText bad) {
    return new IllegalArgumentException(
        definition.page + ": " + new QueryProblem(definition.key(), bad.text, expected()),
        bad.getCause());
  }

  String expected() {
    return codec == null ? "no text at all, since the filter has no codec" : codec.expected();
  }

  /** The value's elements: one or none for a single filter. */
  Collection<? extends @Nullable Object> elementsOf(@Nullable Object value) {
    if (value == null) {
      return List.of();
    }
    return definition.isMultiple() ? (Collection<?>) value : List.of(value);
  }

  /** The value made of these elements, of which a single filter takes the first. */
  @Nullable Object valueOf(List<?> elements) {
    ValueType type = definition.key.type;
    if (elements.isEmpty()) {
      return type.empty;
    }
    return type.copy(definition.isMultiple() ? elements : elements.get(0));
  }

  String textOf(Object element) {
    return codec == null ? String.valueOf(element) : codec.encode(element);
  }

  List<String> textsOf(@Nullable Object value) {
    return elementsOf(value).stream().filter(Objects::nonNull).map(this::textOf).toList();
  }

  /** The value that texts spell, as a link gives them. */
  @Nullable Object parse(List<String> texts) throws BadText {
    boolean isText = definition.valueType() == String.class;
    List<String> filled = texts.stream().filter(text -> isText || !text.isBlank()).toList();
    List<Object> elements = decodeAll(filled);
    if (!definition.isMultiple()) {
      if (elements.isEmpty() && definition.key.type.shape.type().isPrimitive()) {
        throw new BadText("", null);
      }
      if (elements.stream().anyMatch(element -> !element.equals(elements.get(0)))) {
        throw new BadText(String.join(" and ", filled), null);
      }
    }
    return valueOf(elements);
  }

  private List<Object> decodeAll(List<String> texts) throws BadText {
    List<Object> elements = new ArrayList<>(texts.size());
    for (String text : texts) {
      elements.add(decode(text));
    }
    return elements;
  }

  private Object decode(String text) throws BadText {
    Object value;
    try {
      value = codec == null ? null : codec.decode(text);
    } catch (RuntimeException unreadable) {
      // A user's codec sees spaces first, since they may be part of what it wrote.
      String trimmed = Spellings.trim(text);
      if (trimmed.length() < text.length() && !trimmed.isEmpty()) {
        return decode(trimmed);
      }
      throw new BadText(text, unreadable);
    }
    if (value == null || definition.element.mismatch(value) != null) {
      throw new BadText(text, null);
    }
    return value;
  }

  private boolean declaresDefault() {
    return definition.defaultTexts != null || definition.key.defaultFor != null;
  }

  @Nullable Object defaultOf(FilterSettings settings) {
    OptionList options = settings.options();
    if (!definition.loadsOptions() || options == initial.options()) {
      return declaresDefault() ? settings.declaredDefault() : valueOf(options.defaults);
    }
    // No loader may see a value that is not on offer, a default included.
    if (declaresDefault()) {
      List<?> offered = offered(settings.declaredDefault(), options);
      if (!offered.isEmpty() || elementsOf(settings.declaredDefault()).isEmpty()) {
        return valueOf(offered);
      }
    }
    return valueOf(options.selectableDefaults());
  }

  /** No choice counts as offered only where it is the default. */
  boolean isOffered(@Nullable Object value, FilterSettings settings) {
    return value == null
        ? defaultOf(settings) == null
        : elementsOf(value).stream().allMatch(settings.options()::offers);
  }

  /** What becomes of a value under loaded options. */
  @Nullable Object repaired(@Nullable Object value, FilterSettings settings) {
    if (settings.source() == FilterSettings.Source.PLACEHOLDER) {
      return defaultOf(settings);
    }
    if (isOffered(value, settings)) {
      return value;
    }
    return definition.isMultiple()
        ? valueOf(offered(value, settings.options()))
        : defaultOf(settings);
  }

  private List<?> offered(@Nullable Object value, OptionList options) {
    return elementsOf(value).stream().filter(options::offers).toList();
  }

  /** Whether any store that reads a link without this filter would give it this value. */
  boolean isImplied(@Nullable Object value, FilterSettings settings) {
    // Written out, such a placeholder would read as a choice of nothing.
    if (settings.source() == FilterSettings.Source.PLACEHOLDER
        && definition.isMultiple()
        && !declaresDefault()) {
      return true;
    }
    boolean fixed =
        definition.key.defaultFor == null
            && (definition.defaultTexts != null || !definition.loadsOptions())
            && settings.options().all.equals(initial.options().all);
    return fixed && Objects.equals(value, defaultOf(initial));
  }
}
