package dev.pagestore.web.internal.text;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A component of a record, which need not be public. */
public final class Component {
  private static final ClassValue<List<Component>> OF_RECORD =
      new ClassValue<>() {
        @Override
        protected List<Component> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents())
              .map(component -> new Component(component.getAccessor()))
              .toList();
        }
      };

  private final Method accessor;

  private Component(Method accessor) {
    this.accessor = accessor;
    accessor.setAccessible(true);
  }

  public static List<Component> of(Class<? extends Record> type) {
    return OF_RECORD.get(type);
  }

  public String name() {
    return accessor.getName();
  }

  public @Nullable Object read(Record record) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("Could not read " + accessor + ".", failure);
    }
  }
}
