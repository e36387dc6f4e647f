package dev.pagestore.consumers;

import static java.util.concurrent.TimeUnit.MINUTES;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;

/**
 * The database of src/it/spring. It runs in the test's JVM, so a test can see and hold up the
 * application's queries, and the application needs no code for that. H2 needs it public.
 */
public final class ShopDatabase {
  private static final List<String> reads = new CopyOnWriteArrayList<>();
  private static volatile CountDownLatch gate = new CountDownLatch(0);

  private final String name = "mem:" + UUID.randomUUID();
  private final Connection connection;
  private final org.h2.tools.Server server;

  ShopDatabase() throws SQLException {
    System.setProperty("h2.bindAddress", Server.HOST);
    connection = DriverManager.getConnection("jdbc:h2:" + name, "sa", "");
    execute(
        """
        create alias passes for 'dev.pagestore.consumers.ShopDatabase.passes';
        create table saved_filters (name varchar primary key, link varchar);
        create table all_orders (seller varchar, region varchar, product varchar, units int);
        create table regions (region varchar primary key) as values 'North', 'South', 'East', 'West';
        insert into all_orders select seller, region, product, units from regions, (values
          ('manager', 'Skis', 3), ('manager', 'Tents', 8), ('clerk', 'Ropes', 2), ('clerk', 'Maps', 5)
        ) sales(seller, product, units);
        create view orders as select * from all_orders
          where passes(concat_ws(' ', seller, region, product));
        create view depots as select region, region || ' depot' name from regions
          where passes(region || ' depot');
        """);
    server = org.h2.tools.Server.createTcpServer("-tcpPort", "0").start();
  }

  /** Is called for each row that a query reads. */
  public static boolean passes(String row) throws InterruptedException {
    reads.add(row);
    return gate.await(2, MINUTES);
  }

  /** The setting that points an application here. */
  String setting() {
    return "spring.datasource.url=jdbc:h2:tcp://%s:%d/%s;USER=sa"
        .formatted(Server.HOST, server.getPort(), name);
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Holds up every query for orders or depots, and starts a new list of reads. */
  void hold() {
    reads.clear();
    gate = new CountDownLatch(1);
  }

  void release() {
    gate.countDown();
  }

  List<String> reads() {
    return List.copyOf(reads);
  }

  void forgetSavedFilters() throws SQLException {
    execute("delete from saved_filters");
  }

  void stop() throws SQLException {
    release();
    server.stop();
    connection.close();
  }
}
