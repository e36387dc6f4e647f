package dev.pagestore.sample.data;

import static java.util.stream.Collectors.joining;

import dev.pagestore.ranges.Range;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which strikes a query covers. No choice, null or empty, narrows nothing. It is a value, so a
 * loader that takes one runs again only if it differs, and it can be part of a cache key.
 */
public final class Selection {
  /** Every strike. */
  public static final Selection ALL = new Selection(List.of());

  /**
   * Strikes are of the years 1 to this, and no other may reach DuckDB's driver: it drops the sign
   * of an earlier year, and wraps round after 2^31 days.
   */
  private static final int LAST_YEAR = 9999;

  /** A condition on one column, whose test has a question mark for each parameter. */
  private record Clause(String column, String test, List<?> parameters) {}

  private final List<Clause> clauses;

  private Selection(List<Clause> clauses) {
    this.clauses = clauses;
  }

  /** Narrows this to one value of an attribute. */
  public Selection where(Attribute attribute, @Nullable String value) {
    return value == null ? this : whereAny(attribute, List.of(value));
  }

  /** Narrows this to any of several values of an attribute. */
  public Selection whereAny(Attribute attribute, List<String> values) {
    String marks = String.join(", ", Collections.nCopies(values.size(), "?"));
    return values.isEmpty() ? this : and(attribute.column, "IN (" + marks + ")", values);
  }

  /** Widens this to every value of an attribute. */
  public Selection whatever(Attribute attribute) {
    return new Selection(
        clauses.stream().filter(clause -> !clause.column().equals(attribute.column)).toList());
  }

  /** Narrows this to a range of days, both ends included. */
  public Selection between(@Nullable LocalDate from, @Nullable LocalDate to) {
    if ((from != null && from.getYear() > LAST_YEAR) || (to != null && to.getYear() < 1)) {
      return and("date", "IS NULL", List.of()); // Every strike has a date.
    }
    return within(
        "date",
        from == null || from.getYear() < 1 ? null : from,
        to == null || to.getYear() > LAST_YEAR ? null : to);
  }

  /** Narrows this to a range of knots. Either end leaves out the strikes that report no speed. */
  public Selection atSpeeds(@Nullable Range<Integer> knots) {
    return knots == null ? this : within("speed", knots.from(), knots.to());
  }

  /** Narrows this to strikes that cost at least so many dollars. */
  public Selection costingAtLeast(long dollars) {
    return within("cost", dollars, null);
  }

  private Selection within(String column, @Nullable Object least, @Nullable Object greatest) {
    Selection above = least == null ? this : and(column, ">= ?", List.of(least));
    return greatest == null ? above : above.and(column, "<= ?", List.of(greatest));
  }

  private Selection and(String column, String test, List<?> parameters) {
    Clause another = new Clause(column, test, List.copyOf(parameters));
    return new Selection(Stream.concat(clauses.stream(), Stream.of(another)).toList());
  }

  /** SQL with a question mark for each of {@link #parameters}. */
  String condition() {
    return clauses.isEmpty()
        ? "TRUE"
        : clauses.stream()
            .map(clause -> clause.column() + " " + clause.test())
            .collect(joining(" AND "));
  }

  List<Object> parameters() {
    return clauses.stream().<Object>flatMap(clause -> clause.parameters().stream()).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selection that && clauses.equals(that.clauses);
  }

  @Override
  public int hashCode() {
    return clauses.hashCode();
  }

  @Override
  public String toString() {
    return condition() + " " + parameters();
  }
}
