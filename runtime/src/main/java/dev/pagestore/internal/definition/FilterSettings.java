package dev.pagestore.internal.definition;

import org.jspecify.annotations.Nullable;

/**
 * All of a filter that can change, bar its value.
 *
 * @param declaredDefault the literal default, or what {@code @DefaultFor} last gave
 */
public record FilterSettings(String label, OptionList options, @Nullable Object declaredDefault) {
  public FilterSettings withLabel(String value) {
    return new FilterSettings(value, options, declaredDefault);
  }

  public FilterSettings withOptions(OptionList value) {
    return new FilterSettings(label, value, declaredDefault);
  }

  public FilterSettings withDefault(@Nullable Object value) {
    return new FilterSettings(label, options, value);
  }
}
