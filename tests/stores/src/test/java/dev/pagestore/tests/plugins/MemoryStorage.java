package dev.pagestore.tests.plugins;

import dev.pagestore.plugins.FilterStorage;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A storage that can be made to fail and, like a connection pool, refuses an interrupted thread.
 */
final class MemoryStorage implements FilterStorage {
  final Map<String, String> queries = new HashMap<>();
  final List<String> aside = new ArrayList<>();
  String failing = "";
  int writes;

  private void enter(String method) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException();
    }
    if (failing.equals(method)) {
      throw new IOException("cannot " + method);
    }
  }

  @Override
  public Optional<String> read(String key) throws IOException {
    enter("read");
    return Optional.ofNullable(queries.get(key));
  }

  @Override
  public void write(String key, String query) throws IOException {
    enter("write");
    writes++;
    queries.put(key, query);
  }

  @Override
  public void keepAside(String key) throws IOException {
    enter("keepAside");
    aside.add(queries.get(key));
  }
}
