package shop;

import dev.pagestore.plugins.FilterStorage;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

@Component
record FiltersTable(JdbcClient database) implements FilterStorage {
  @Override
  public Optional<String> read(String key) {
    String select = "select link from saved_filters where name = ?";
    return database.sql(select).param(key).query(String.class).optional();
  }

  @Override
  public void write(String key, String query) {
    String upsert = "merge into saved_filters key (name) values (?, ?)";
    database.sql(upsert).params(key, query).update();
  }
}
