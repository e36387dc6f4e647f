package dev.pagestore;

import dev.pagestore.internal.generated.WidgetDeclaration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a page, filter or chart is shown. */
abstract class Widget {
  private final @Nullable String component;
  private final @Nullable Class<?> componentClass;
  private final Map<String, String> props;

  Widget(WidgetDeclaration<?> declared) {
    this.component = declared.component;
    this.componentClass = declared.componentClass;
    this.props = Collections.unmodifiableMap(new LinkedHashMap<>(declared.props));
  }

  /** {@return the name of the widget that shows this; the empty string if none is declared} */
  public String component() {
    return component == null ? "" : component;
  }

  /** {@return the class of the widget that shows this} */
  public Optional<Class<?>> componentClass() {
    return Optional.ofNullable(componentClass);
  }

  /** {@return the widget's settings, in the order of their declaration} */
  public Map<String, String> props() {
    return props;
  }
}
