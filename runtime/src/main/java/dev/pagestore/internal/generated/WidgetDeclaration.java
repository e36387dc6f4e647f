package dev.pagestore.internal.generated;

import dev.pagestore.spi.WidgetBuilder;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers what generated code says of a widget. */
public abstract class WidgetDeclaration<B> implements WidgetBuilder<B> {
  public @Nullable String component;
  public @Nullable Class<?> componentClass;
  public final Map<String, String> props = new LinkedHashMap<>();

  abstract B self();

  @Override
  public B component(String name) {
    component = name;
    return self();
  }

  @Override
  public B componentClass(Class<?> type) {
    componentClass = type;
    return self();
  }

  @Override
  public B prop(String name, String value) {
    props.put(name, value);
    return self();
  }
}
