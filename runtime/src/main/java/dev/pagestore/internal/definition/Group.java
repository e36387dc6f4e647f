package dev.pagestore.internal.definition;

import dev.pagestore.spi.Values;
import java.util.List;
import java.util.function.Function;

/**
 * Filters that methods may take as one record.
 *
 * @param shared whether all pages that share the record hold one value of it
 * @param filters their keys, in the order of the record's components
 */
public record Group(
    Class<?> type, boolean shared, Function<Values, Object> constructor, List<String> filters) {}
