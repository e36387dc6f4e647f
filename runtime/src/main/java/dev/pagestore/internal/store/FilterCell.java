package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.FilterRules;
import dev.pagestore.internal.definition.FilterSettings;
import dev.pagestore.internal.definition.FilterSpec;
import dev.pagestore.internal.definition.OptionList;
import dev.pagestore.ranges.DateRange;
import java.time.Clock;
import java.util.Collections;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One filter of one store: its value, its settings, and how the value came about. */
public class FilterCell extends KeyCell {
  public final FilterSpec spec;
  public final FilterRules rules;

  private final SettingsCell settings;

  /** Null where no options are loaded, and so nothing depends on it. */
  private final @Nullable Cell<Provenance> provenance;

  /** What a filter of a new store would begin with, if it shared nothing. */
  record Start(FilterRules rules, FilterSettings settings, @Nullable Object value) {
    static Start of(Frame frame, FilterSpec spec) {
      FilterRules rules = spec.rules();
      FilterSettings settings =
          spec.key.defaultFor == null
              ? rules.initial
              : rules.initial.withDefault(computeDefault(frame, spec.key));
      return new Start(rules, settings, dated(frame, spec, rules.defaultOf(settings)));
    }

    Cell<Provenance> provenance(Owner owner) {
      boolean empty = Objects.equals(value, rules.spec.key.type.empty);
      return Cell.lasting(owner, empty ? Provenance.PLACEHOLDER : Provenance.DEFAULT);
    }
  }

  FilterCell(Frame frame, Start start) {
    this(frame, start, start.rules.spec.loadsOptions ? start.provenance(frame.owner) : null);
  }

  FilterCell(Frame frame, Start start, @Nullable Cell<Provenance> provenance) {
    super(frame, start.rules.spec.key, start.value);
    this.spec = start.rules.spec;
    this.rules = start.rules;
    this.settings = new SettingsCell(frame.owner, key, start.settings);
    this.provenance = provenance;
  }

  /** The value with the days of its relative ranges worked out for today. */
  private static @Nullable Object dated(Frame frame, FilterSpec spec, @Nullable Object value) {
    return spec.hasDays() ? spec.mapped(value, range -> dated(frame.clock, range)) : value;
  }

  private static Object dated(Clock clock, Object range) {
    return range instanceof DateRange days && days.relative()
        ? DateRange.parse(days.spelling(), clock)
        : range;
  }

  @Override
  final @Nullable Object normal(@Nullable Object value) {
    return dated(frame, spec, rules.spelt(value, settings().options()));
  }

  @Override
  public final boolean holds(@Nullable Object value) {
    return spec.isSameChoice(home().read(), value);
  }

  @Override
  final void put(Transaction change, @Nullable Object value) {
    Object before = home().read();
    if (!spec.isSameChoice(before, value)) {
      move(change, before, value);
    } else if (spec.hasDays() && !Objects.equals(before, value)) {
      change.writeFor(owner, home(), value);
      touchAll(change);
    }
  }

  /** Writes a value that is another choice. */
  void move(Transaction change, @Nullable Object before, @Nullable Object value) {
    change.write(this, value);
    frame.listener().written(change, key, before);
  }

  private void touchAll(Transaction change) {
    frame.listener().touched(change, key);
    for (KeyCell twin : twins()) {
      change.onBehalfOf(owner, () -> twin.frame.listener().touched(change, twin.key));
    }
  }

  /** Moves its relative ranges on to today. That is no news, and runs no hook. */
  public final void renewDays(Transaction change) {
    put(change, dated(frame, spec, value()));
  }

  @Override
  protected boolean isNews(Draft last) {
    return spec.hasDays() ? !spec.isSameChoice(before(last), after(last)) : super.isNews(last);
  }

  public final Provenance provenance() {
    return provenance == null ? Provenance.DEFAULT : provenance.read();
  }

  /** Notes that somebody has chosen the value in this change. */
  final void chosen(Transaction change, Provenance.Kind kind, Provenance.@Nullable Link link) {
    if (provenance != null) {
      note(change, new Provenance(kind, owner, change.number, link));
    }
  }

  final void note(Transaction change, Provenance value) {
    if (provenance != null && !provenance.read().equals(value)) {
      change.writeFor(owner, provenance, value);
      touchAll(change);
    }
  }

  public final FilterSettings settings() {
    return settings.read();
  }

  /** Looks at the value and the settings of one moment. */
  public final <R> R look(BiFunction<@Nullable Object, FilterSettings, R> look) {
    return frame.scope.consistently(() -> look.apply(value(), settings()));
  }

  public final @Nullable Object defaultValue() {
    return dated(frame, spec, rules.defaultOf(settings()));
  }

  /** The default, after asking {@code @DefaultFor} again. */
  final @Nullable Object renewDefault(Transaction change) {
    if (key.defaultFor != null) {
      change.write(settings, settings().withDefault(computeDefault(frame, key)));
    }
    return defaultValue();
  }

  public final boolean isDirty() {
    return look((value, now) -> !spec.isSameChoice(value, rules.defaultOf(now)));
  }

  public final void setLabel(Transaction change, String label) {
    frame.lifetime.requireOpen(change, key);
    change.write(settings, settings().withLabel(label));
  }

  public final void setOptions(Transaction change, OptionList options) {
    frame.lifetime.requireOpen(change, key);
    if (!options.all.equals(settings().options().all) && !change.dropsWritesTo(owner)) {
      frame.actions.announce(
          change, key.setter("Options"), Collections.<@Nullable Object>singletonList(options.all));
    }
    change.write(settings, settings().withOptions(options));
    frame.listener().touched(change, key);
  }

  public final void resetSettings(Transaction change) {
    change.write(settings, rules.initial);
  }
}
