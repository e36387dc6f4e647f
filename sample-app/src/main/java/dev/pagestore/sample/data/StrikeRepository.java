package dev.pagestore.sample.data;

import dev.pagestore.web.widgets.Format;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The queries behind the pages. Every value reaches SQL as a parameter. */
public final class StrikeRepository implements AutoCloseable {
  /** The speed is the mean of those reported, in knots. */
  public record Totals(
      long strikes,
      long airports,
      long withDamage,
      @Format(currency = "USD") long totalCost,
      @Format(unit = "kn") @Nullable Long meanSpeed) {}

  /** The strikes of one year. */
  public record YearCount(int year, long strikes) {}

  /** What the strikes of one year cost. */
  public record YearCost(int year, @Format(currency = "USD") long cost) {}

  /** The strikes that share a value of some attribute. */
  public record GroupCount(String group, long strikes) {}

  /** The strikes at one airport. */
  public record AirportCount(
      String airport, long strikes, long withDamage, @Format(currency = "USD") long cost) {}

  private static final String WITH_DAMAGE =
      "count(*) FILTER (lower(damage) NOT IN ('none', 'unknown'))";

  private final List<Strike> strikes;
  private final Database database;

  /** Loads the strikes into a database of its own. */
  public StrikeRepository(List<Strike> strikes) throws SQLException {
    this.strikes = List.copyOf(strikes);
    this.database = new Database(this.strikes);
  }

  /** Returns the distinct values of an attribute, in order. */
  public List<String> values(Attribute attribute, Selection selection) throws SQLException {
    return select("DISTINCT " + attribute.column, selection, "ORDER BY 1", row -> row.getString(1));
  }

  /** Returns one row of totals, or none if no strike is selected. */
  public List<Totals> totals(Selection selection) throws SQLException {
    return select(
        "count(*), count(DISTINCT airport), "
            + WITH_DAMAGE
            + ", sum(cost)::BIGINT, round(avg(speed))::BIGINT",
        selection,
        "HAVING count(*) > 0",
        row ->
            new Totals(
                row.getLong(1),
                row.getLong(2),
                row.getLong(3),
                row.getLong(4),
                (Long) row.getObject(5)));
  }

  /** Returns the years that have strikes, in order. */
  public List<YearCount> countByYear(Selection selection) throws SQLException {
    return select(
        "year(date), count(*)",
        selection,
        "GROUP BY 1 ORDER BY 1",
        row -> new YearCount(row.getInt(1), row.getLong(2)));
  }

  /** Returns the cost of each year that has strikes, in order. */
  public List<YearCost> costByYear(Selection selection) throws SQLException {
    return select(
        "year(date), sum(cost)::BIGINT",
        selection,
        "GROUP BY 1 ORDER BY 1",
        row -> new YearCost(row.getInt(1), row.getLong(2)));
  }

  /** Returns every group, the largest first. */
  public List<GroupCount> countBy(Attribute attribute, Selection selection) throws SQLException {
    return select(
        attribute.column + ", count(*)",
        selection,
        "GROUP BY 1 ORDER BY 2 DESC, 1",
        row -> new GroupCount(row.getString(1), row.getLong(2)));
  }

  /** Returns every airport that has strikes, the one with the most first. */
  public List<AirportCount> countByAirport(Selection selection) throws SQLException {
    return select(
        "airport, count(*), " + WITH_DAMAGE + ", sum(cost)::BIGINT",
        selection,
        "GROUP BY 1 ORDER BY 2 DESC, 1",
        row -> new AirportCount(row.getString(1), row.getLong(2), row.getLong(3), row.getLong(4)));
  }

  /** Returns every selected strike, the newest first. */
  public List<Strike> latest(Selection selection) throws SQLException {
    return inOrder(selection, "date DESC, id DESC");
  }

  /** Returns every selected strike, the costliest first. */
  public List<Strike> byCost(Selection selection) throws SQLException {
    return inOrder(selection, "cost DESC, id");
  }

  /** All visitors' lists point to the same records, so a long one costs a few bytes a row. */
  private List<Strike> inOrder(Selection selection, String order) throws SQLException {
    return select("id", selection, "ORDER BY " + order, row -> strikes.get(row.getInt(1)));
  }

  private <T> List<T> select(
      String columns, Selection selection, String rest, Database.RowReader<T> reader)
      throws SQLException {
    String sql =
        "SELECT " + columns + " FROM faa.strikes WHERE " + selection.condition() + " " + rest;
    return database.query(sql, selection.parameters(), reader);
  }

  @Override
  public void close() throws SQLException {
    database.close();
  }
}
