package dev.pagestore.plugins;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** One key of a {@link FilterStorage}: a page's filters, or those of a shared group. */
final class SavedEntry {
  /** The longest query that {@code applyQuery} reads. A query is ASCII, so these are bytes too. */
  private static final int LONGEST = 256 * 1024;

  /** The keys of the filters that it holds. */
  final Set<String> filters;

  /** Whether the filters have changed since they were written. */
  volatile boolean behind;

  /** Until this is so, what the storage holds is kept aside before it is replaced. */
  volatile boolean restoredInFull;

  private final FilterStorage storage;
  private final String key;

  SavedEntry(FilterStorage storage, String key, Set<String> filters) {
    this.storage = storage;
    this.key = key;
    this.filters = filters;
  }

  Optional<SavedQuery> read() throws IOException {
    return storage.read(key).map(SavedQuery::new);
  }

  void write(SavedQuery query) throws IOException {
    String text = query.only(filters::contains).text();
    if (text.length() > LONGEST) {
      throw new IOException(
          "their query has "
              + text.length()
              + " bytes, and at most 256 KiB can be restored. The last saved filters stay.");
    }
    if (!restoredInFull) {
      storage.keepAside(key);
      restoredInFull = true;
    }
    storage.write(key, text);
  }
}
