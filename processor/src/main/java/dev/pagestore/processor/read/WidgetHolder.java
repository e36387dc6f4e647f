package dev.pagestore.processor.read;

import dev.pagestore.processor.model.Key;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What a widget or settings stand on.
 *
 * @param place null where none may stand
 * @param description such as {@code filter "region"}
 * @param type that of a filter, chart or column, unless it has drawn an error
 */
record WidgetHolder(
    @Nullable Place place, String name, String description, @Nullable TypeMirror type) {
  static WidgetHolder of(@Nullable Place place, Key key, @Nullable TypeMirror type) {
    return new WidgetHolder(place, key.name(), key.describe(), type);
  }
}
