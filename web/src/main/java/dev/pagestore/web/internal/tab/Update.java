package dev.pagestore.web.internal.tab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagestore.web.internal.text.Json;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The next message to one browser. It leaves out whatever that browser already has, and a newer
 * value replaces an older one that has not left yet, so it cannot outgrow one page.
 */
final class Update {
  /** Longer JSON is remembered by its digest. */
  private static final int LONGEST_KEPT = 256;

  private final Map<String, Map<String, @Nullable Object>> known = new HashMap<>();
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
  private final Map<String, Map<String, @Nullable Object>> groups = new LinkedHashMap<>();

  /** Sends a field whether or not it is news. */
  void reply(String field, @Nullable Object value) {
    fields.put(field, value);
  }

  void put(String field, @Nullable Object value) {
    if (isNews("", field, value)) {
      fields.put(field, value);
    }
  }

  /** Sends one entry of a field that holds one for each key. */
  void put(String group, String key, @Nullable Object value) {
    if (isNews(group, key, value)) {
      groups.computeIfAbsent(group, name -> new LinkedHashMap<>()).put(key, value);
    }
  }

  /** As {@link #put}, for a value that may be too large to hold on to. */
  void putLarge(String group, String key, @Nullable Object value) {
    String json = value == null ? "null" : Json.write(value);
    if (isNews(group, key, json.length() > LONGEST_KEPT ? digest(json) : json)) {
      groups.computeIfAbsent(group, name -> new LinkedHashMap<>()).put(key, new Json.Written(json));
    }
  }

  /** A browser drops these groups when it is given a new page. */
  void forget(String... names) {
    for (String name : names) {
      known.remove(name);
      groups.remove(name);
    }
  }

  /** Has an entry sent the next time that it is put, even if it is the same. */
  void forgetEntry(String group, String key) {
    entriesOf(group).remove(key);
  }

  /** Returns the message, unless there is nothing to say, and starts the next. */
  Optional<String> take() {
    fields.putAll(groups);
    String message = fields.isEmpty() ? null : Json.write(fields);
    fields.clear();
    groups.clear();
    return Optional.ofNullable(message);
  }

  private boolean isNews(String group, String key, @Nullable Object value) {
    Map<String, @Nullable Object> entries = entriesOf(group);
    boolean had = entries.containsKey(key);
    return !Objects.equals(entries.put(key, value), value) || !had;
  }

  private Map<String, @Nullable Object> entriesOf(String group) {
    return known.computeIfAbsent(group, name -> new HashMap<>());
  }

  private static ByteBuffer digest(String json) {
    try {
      return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(json.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every JDK has SHA-256.", impossible);
    }
  }
}
