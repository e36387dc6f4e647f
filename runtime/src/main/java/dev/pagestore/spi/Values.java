package dev.pagestore.spi;

import org.jspecify.annotations.Nullable;

/** Values of a store's keys, all from one moment. */
public interface Values {
  /**
   * {@return the value of a filter, group, chart, state, computed value or source}
   *
   * @param key the key
   * @param <T> its declared type, boxed
   */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The processor has checked the type.
  <T extends @Nullable Object> T get(String key);

  /**
   * {@return the page's {@code Filters} record}
   *
   * @param <F> the record's type
   */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The processor has checked the type.
  <F> F filters();
}
