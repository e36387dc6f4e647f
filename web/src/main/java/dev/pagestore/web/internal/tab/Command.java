package dev.pagestore.web.internal.tab;

import dev.pagestore.web.internal.text.Json;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One message from a browser. Asking for a field of the wrong type throws {@link Malformed}. */
final class Command {
  /** A message that none of our scripts would send. */
  static final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Malformed() {
      super(null, null, false, false);
    }
  }

  private final Map<String, @Nullable Object> fields;

  Command(String json) {
    try {
      this.fields = Json.read(json);
    } catch (IOException notJson) {
      throw new Malformed();
    }
  }

  String text(String name) {
    return as(String.class, fields.get(name));
  }

  @Nullable String optionalText(String name) {
    return fields.get(name) == null ? null : text(name);
  }

  boolean flag(String name) {
    return fields.get(name) != null && as(Boolean.class, fields.get(name));
  }

  int offset() {
    return fields.get("offset") == null ? 0 : Math.max(0, as(Integer.class, fields.get("offset")));
  }

  List<String> texts() {
    return textsOf(fields.get("texts"));
  }

  Map<String, List<String>> kept() {
    Map<String, List<String>> kept = new HashMap<>();
    if (fields.get("kept") instanceof Map<?, ?> entries) {
      entries.forEach(
          (key, texts) -> {
            if (texts != null) {
              kept.put(String.valueOf(key), textsOf(texts));
            }
          });
    }
    return kept;
  }

  private static List<String> textsOf(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(element -> as(String.class, element)).toList();
    }
    throw new Malformed();
  }

  private static <T> T as(Class<T> type, @Nullable Object value) {
    if (value == null || !type.isInstance(value)) {
      throw new Malformed();
    }
    return type.cast(value);
  }
}
