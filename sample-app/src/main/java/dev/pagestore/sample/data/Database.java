package dev.pagestore.sample.data;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/** A DuckDB database in memory, with the one table {@code faa.strikes}. Any thread may query it. */
final class Database implements AutoCloseable {
  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private static final String SCHEMA =
      """
      ATTACH ':memory:' AS faa (COMPRESS);
      CREATE TABLE faa.strikes (
        id INTEGER, date DATE, state TEXT, airport TEXT, operator TEXT, aircraft TEXT, phase TEXT,
        time_of_day TEXT, species TEXT, size TEXT, damage TEXT, cost BIGINT, speed INTEGER)
      """;

  private final DuckDBConnection connection;

  /** A strike's {@code id} is its position in the list. */
  Database(List<Strike> strikes) throws SQLException {
    Properties settings = new Properties();
    // DuckDB would otherwise fetch extensions from the internet on demand.
    settings.setProperty("autoinstall_known_extensions", "false");
    // Loaders already run side by side; DuckDB's own threads would only compete with them.
    settings.setProperty("threads", "1");
    connection =
        DriverManager.getConnection("jdbc:duckdb:", settings).unwrap(DuckDBConnection.class);
    try (Statement statement = connection.createStatement()) {
      statement.execute(SCHEMA);
      try (DuckDBAppender table = connection.createAppender("faa", "main", "strikes")) {
        for (int id = 0; id < strikes.size(); id++) {
          append(table, id, strikes.get(id));
        }
      }
      // This compresses the text into dictionaries, which are quicker to filter and group.
      statement.execute("CHECKPOINT faa");
    }
  }

  <T> List<T> query(String sql, List<Object> parameters, RowReader<T> reader) throws SQLException {
    // A connection runs one statement at a time; a duplicate is cheap and shares the data.
    try (Connection own = connection.duplicate();
        PreparedStatement statement = own.prepareStatement(sql)) {
      for (int i = 0; i < parameters.size(); i++) {
        statement.setObject(i + 1, parameters.get(i));
      }
      try (ResultSet rows = statement.executeQuery()) {
        List<T> results = new ArrayList<>();
        while (rows.next()) {
          results.add(reader.read(rows));
        }
        return List.copyOf(results);
      }
    }
  }

  private static void append(DuckDBAppender table, int id, Strike strike) throws SQLException {
    table
        .beginRow()
        .append(id)
        .append(strike.date())
        .append(strike.state())
        .append(strike.airport())
        .append(strike.operator())
        .append(strike.aircraft())
        .append(strike.phase())
        .append(strike.timeOfDay())
        .append(strike.species())
        .append(strike.size())
        .append(strike.damage())
        .append(strike.cost())
        .append(strike.speed())
        .endRow();
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
