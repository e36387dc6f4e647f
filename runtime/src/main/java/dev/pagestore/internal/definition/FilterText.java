package dev.pagestore.internal.definition;

import dev.pagestore.FilterCodec;
import dev.pagestore.QueryProblem;
import dev.pagestore.internal.text.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Spells one filter's values, and reads them back. */
public final class FilterText {
  /** A text that spells no value. */
  public static final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;
    private final String text;

    Unreadable(String text, @Nullable Throwable cause) {
      super(null, cause, false, false);
      this.text = text;
    }
  }

  private final FilterSpec filter;

  /** Null for a type that has no spelling. */
  private final @Nullable FilterCodec<Object> codec;

  @SuppressWarnings("unchecked") // The processor has checked that the codec fits the type.
  FilterText(FilterSpec filter) {
    Supplier<? extends FilterCodec<?>> own = filter.declared.codec;
    this.filter = filter;
    this.codec = own == null ? Spellings.of(filter.element.shape) : (FilterCodec<Object>) own.get();
  }

  public String expected() {
    return codec == null ? "no text at all, since the filter has no codec" : codec.expected();
  }

  public QueryProblem problem(Unreadable bad) {
    return new QueryProblem(filter.key.name, bad.text, expected());
  }

  public IllegalArgumentException refusal(Unreadable bad) {
    return new IllegalArgumentException(filter.page + ": " + problem(bad), bad.getCause());
  }

  public String textOf(Object element) {
    return codec == null ? String.valueOf(element) : codec.encode(element);
  }

  public List<String> textsOf(@Nullable Object value) {
    return filter.elementsOf(value).stream().filter(Objects::nonNull).map(this::textOf).toList();
  }

  /** The value that texts spell, as a link gives them. */
  public @Nullable Object parse(List<String> texts) throws Unreadable {
    boolean isText = filter.element.boxed == String.class;
    List<String> filled = texts.stream().filter(text -> isText || !text.isBlank()).toList();
    List<Object> elements = decodeAll(filled);
    if (!filter.multiple) {
      if (elements.isEmpty() && filter.key.type.shape.type().isPrimitive()) {
        throw new Unreadable("", null);
      }
      if (elements.stream().map(Likeness::of).distinct().count() > 1) {
        throw new Unreadable(String.join(" and ", filled), null);
      }
    }
    return filter.valueOf(elements);
  }

  List<Object> decodeAll(List<String> texts) throws Unreadable {
    List<Object> elements = new ArrayList<>(texts.size());
    for (String text : texts) {
      elements.add(decode(text));
    }
    return elements;
  }

  Object decode(String text) throws Unreadable {
    Object value;
    try {
      value = codec == null ? null : codec.decode(text);
    } catch (RuntimeException unreadable) {
      // A user's codec sees spaces first, since they may be part of what it wrote.
      String trimmed = Spellings.trim(text);
      if (trimmed.length() < text.length() && !trimmed.isEmpty()) {
        return decode(trimmed);
      }
      throw new Unreadable(text, unreadable);
    }
    if (value == null || filter.element.mismatch(value) != null) {
      throw new Unreadable(text, null);
    }
    return value;
  }
}
