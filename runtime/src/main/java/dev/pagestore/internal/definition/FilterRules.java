package dev.pagestore.internal.definition;

import dev.pagestore.FilterOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a filter's default is, and what becomes of a value, under any options. */
public final class FilterRules {
  public final FilterSpec spec;
  public final FilterText text;
  public final FilterSettings initial;

  /** The default under the declared options, unless a method gives it. */
  private final @Nullable Object initialDefault;

  FilterRules(FilterSpec spec) {
    this.spec = spec;
    this.text = new FilterText(spec);
    try {
      List<String> texts = spec.declared.defaultTexts;
      Object declaredDefault = spec.valueOf(texts == null ? List.of() : text.decodeAll(texts));
      this.initial = new FilterSettings(spec.declared.label, declaredOptions(), declaredDefault);
    } catch (FilterText.Unreadable bad) {
      throw text.refusal(bad);
    }
    this.initialDefault = findDefault(initial);
  }

  private OptionList declaredOptions() throws FilterText.Unreadable {
    List<FilterOption<?>> options = new ArrayList<>();
    for (FilterOption<String> each : spec.declared.options) {
      Object key = text.decode(each.key());
      options.add(
          new FilterOption<>(key, each.label(), each.isDefault(), each.disabled(), each.hidden()));
    }
    if (options.isEmpty()) {
      spec.element.shape.constants().forEach(c -> options.add(FilterOption.of(c, c.name())));
    }
    return OptionList.of(spec, options);
  }

  private boolean declaresDefault() {
    return spec.declared.defaultTexts != null || spec.key.defaultFor != null;
  }

  @SuppressWarnings("ReferenceEquality") // A short cut; equal settings give the same default.
  public @Nullable Object defaultOf(FilterSettings settings) {
    return settings == initial ? initialDefault : findDefault(settings);
  }

  private @Nullable Object findDefault(FilterSettings settings) {
    OptionList options = settings.options();
    // No loader may see a value that is not on offer, a default included.
    boolean mustBeOffered = spec.loadsOptions && options != initial.options();
    Predicate<FilterOption<Object>> mayBeDefault =
        option -> option.selectable() || (!mustBeOffered && isDeclaredUnselectable(option));
    if (declaresDefault()) {
      Collection<?> declared = spec.elementsOf(spelt(settings.declaredDefault(), options));
      List<?> kept =
          declared.stream()
              .filter(
                  element -> {
                    FilterOption<Object> option = options.find(element);
                    return option == null ? !mustBeOffered : mayBeDefault.test(option);
                  })
              .toList();
      if (!kept.isEmpty() || declared.isEmpty()) {
        return spec.valueOf(kept);
      }
    }
    return spec.valueOf(options.defaults(mayBeDefault));
  }

  /** Such a default is meant, as a "Choose..." is, and links that leave the filter out mean it. */
  private boolean isDeclaredUnselectable(FilterOption<Object> option) {
    FilterOption<Object> declared = initial.options().find(option.key());
    return declared != null && !declared.selectable();
  }

  /** The value as the options spell it. */
  public @Nullable Object spelt(@Nullable Object value, OptionList options) {
    return options.isEmpty() ? value : spec.mapped(value, options::spelt);
  }

  /** No choice counts as offered only where it is the default. */
  public boolean isOffered(@Nullable Object value, FilterSettings settings) {
    return value == null
        ? defaultOf(settings) == null
        : spec.elementsOf(value).stream().allMatch(settings.options()::offers);
  }

  public List<?> notOffered(@Nullable Object value, OptionList options) {
    return spec.elementsOf(value).stream()
        .filter(element -> element != null && !options.offers(element))
        .toList();
  }

  /** Whether loading the options again could save the value. It cannot undo a program's refusal. */
  public boolean mayComeOnOffer(@Nullable Object value, OptionList options) {
    return notOffered(value, options).stream()
        .anyMatch(element -> options.loaded || options.find(element) == null);
  }

  /** What becomes of a value under loaded options. */
  public @Nullable Object repaired(@Nullable Object value, FilterSettings settings) {
    if (isOffered(value, settings)) {
      return value;
    }
    return spec.multiple
        ? spec.valueOf(spec.elementsOf(value).stream().filter(settings.options()::offers).toList())
        : defaultOf(settings);
  }

  /** Whether any store that reads a link without this filter would give it this value. */
  public boolean isImplied(@Nullable Object value, FilterSettings settings, boolean placeholder) {
    // Written out, such a placeholder would read as a choice of nothing.
    if (placeholder && spec.multiple && !declaresDefault()) {
      return true;
    }
    List<String> texts = spec.declared.defaultTexts;
    boolean sameOptions = settings.options().all.equals(initial.options().all);
    // A default of no choice stands whatever the options are.
    boolean fixed =
        texts == null ? sameOptions && !spec.loadsOptions : sameOptions || texts.isEmpty();
    return fixed && spec.key.defaultFor == null && spec.isSameChoice(value, initialDefault);
  }
}
