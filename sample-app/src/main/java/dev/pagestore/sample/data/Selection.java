package dev.pagestore.sample.data;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which strikes a query covers. No choice, null or empty, narrows nothing. It is a value, so it can
 * be part of a cache key.
 */
public final class Selection {
  /** Every strike. */
  public static final Selection ALL = new Selection("TRUE", List.of());

  /**
   * Strikes are of the years 1 to this, and no other may reach DuckDB's driver: it drops the sign
   * of an earlier year, and wraps round after 2^31 days.
   */
  private static final int LAST_YEAR = 9999;

  /** SQL with a question mark for each parameter. */
  final String condition;

  final List<Object> parameters;

  private Selection(String condition, List<Object> parameters) {
    this.condition = condition;
    this.parameters = parameters;
  }

  /** Narrows this to one value of an attribute. */
  public Selection where(Attribute attribute, @Nullable String value) {
    return value == null ? this : whereAny(attribute, List.of(value));
  }

  /** Narrows this to any of several values of an attribute. */
  public Selection whereAny(Attribute attribute, List<String> values) {
    String marks = String.join(", ", Collections.nCopies(values.size(), "?"));
    return values.isEmpty() ? this : and(attribute.column + " IN (" + marks + ")", values);
  }

  /** Narrows this to a range of days, both ends included. */
  public Selection between(@Nullable LocalDate from, @Nullable LocalDate to) {
    if ((from != null && from.getYear() > LAST_YEAR) || (to != null && to.getYear() < 1)) {
      return and("FALSE", List.of());
    }
    Selection later = from == null || from.getYear() < 1 ? this : and("date >= ?", List.of(from));
    return to == null || to.getYear() > LAST_YEAR ? later : later.and("date <= ?", List.of(to));
  }

  /** Narrows this to strikes that cost at least so many dollars. */
  public Selection costingAtLeast(long dollars) {
    return and("cost >= ?", List.of(dollars));
  }

  private Selection and(String another, List<?> itsParameters) {
    List<Object> all = new ArrayList<>(parameters);
    all.addAll(itsParameters);
    return new Selection(condition + " AND " + another, List.copyOf(all));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selection that
        && condition.equals(that.condition)
        && parameters.equals(that.parameters);
  }

  @Override
  public int hashCode() {
    return Objects.hash(condition, parameters);
  }
}
