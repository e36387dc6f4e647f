package dev.pagestore;

import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.definition.FilterSpec;
import dev.pagestore.internal.generated.FilterDeclaration;
import java.util.List;
import java.util.Optional;

/** What a page declares of a filter. Options and the label can change: ask the handle for those. */
public final class FilterDefinition extends Widget {
  private final FilterSpec spec;
  private final List<String> dependsOn;

  FilterDefinition(Blueprint page, FilterSpec spec, FilterDeclaration declared) {
    super(declared);
    this.spec = spec;
    this.dependsOn = page.graph.dependsOn(spec.key);
  }

  /** {@return the filter's key} */
  public String key() {
    return spec.key.name;
  }

  /** {@return the declared label} */
  public String label() {
    return spec.declared.label;
  }

  /** {@return the class of the value, boxed; for a multiple filter, that of its elements} */
  public Class<?> valueType() {
    return spec.element.boxed;
  }

  /** {@return whether the value is a list or a set} */
  public boolean isMultiple() {
    return spec.multiple;
  }

  /** {@return whether the value is valid only among the selectable options} */
  public boolean isStrict() {
    return spec.declared.strict;
  }

  /** {@return whether links hold this filter} */
  public boolean isInUrl() {
    return spec.declared.inUrl;
  }

  /** {@return whether an {@code @OptionsFor} method loads its options} */
  public boolean loadsOptions() {
    return spec.loadsOptions;
  }

  /** {@return whether it has a {@code @ValidatorFor} method, whose verdict any change may turn} */
  public boolean hasValidator() {
    return spec.validator != null;
  }

  /** {@return the earlier keys that links may still use} */
  public List<String> formerly() {
    return spec.declared.formerly;
  }

  /**
   * {@return the filters that its {@code @OptionsFor} method takes, also through other inputs, in
   * the page's order}
   */
  public List<String> dependsOn() {
    return dependsOn;
  }

  /** {@return the record of the group that it is in, if pages share that} */
  public Optional<Class<?>> sharedGroup() {
    return Optional.ofNullable(spec.sharedGroup);
  }

  @Override
  public String toString() {
    return spec.key.toString();
  }
}
