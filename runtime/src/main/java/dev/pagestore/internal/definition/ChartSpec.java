package dev.pagestore.internal.definition;

import org.jspecify.annotations.Nullable;

/**
 * What a page declares of a chart's table, which comes from a method, from records, or not at all.
 */
public record ChartSpec(Key key, @Nullable Binding tableFor, Outline.@Nullable Columns columns) {}
