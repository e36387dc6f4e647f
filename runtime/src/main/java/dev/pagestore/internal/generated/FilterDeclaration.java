package dev.pagestore.internal.generated;

import dev.pagestore.FilterCodec;
import dev.pagestore.FilterOption;
import dev.pagestore.internal.definition.Outline;
import dev.pagestore.spi.FilterBuilder;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Gathers what generated code says of a filter. */
public final class FilterDeclaration extends WidgetDeclaration<FilterBuilder>
    implements FilterBuilder {
  final Outline.Filter filter;

  FilterDeclaration(String label) {
    this.filter = new Outline.Filter(label);
  }

  @Override
  FilterBuilder self() {
    return this;
  }

  @Override
  public FilterBuilder option(String key, String label) {
    filter.options.add(FilterOption.of(key, label));
    return this;
  }

  @Override
  public FilterBuilder asDefault() {
    return alterLast(option -> option.withDefault(true));
  }

  @Override
  public FilterBuilder asDisabled() {
    return alterLast(option -> option.withDisabled(true));
  }

  @Override
  public FilterBuilder asHidden() {
    return alterLast(option -> option.withHidden(true));
  }

  private FilterBuilder alterLast(UnaryOperator<FilterOption<String>> alteration) {
    int last = filter.options.size() - 1;
    filter.options.set(last, alteration.apply(filter.options.get(last)));
    return this;
  }

  @Override
  public FilterBuilder defaultValue(String... texts) {
    filter.defaultTexts = List.of(texts);
    return this;
  }

  @Override
  public FilterBuilder strict() {
    filter.strict = true;
    return this;
  }

  @Override
  public FilterBuilder notInUrl() {
    filter.inUrl = false;
    return this;
  }

  @Override
  public FilterBuilder formerly(String... keys) {
    filter.formerly = List.of(keys);
    return this;
  }

  @Override
  public FilterBuilder codec(Supplier<? extends FilterCodec<?>> codec) {
    filter.codec = codec;
    return this;
  }
}
