package dev.pagestore.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chart. It has columns if its data is a list of records. */
public record ChartModel(
    Key key, Text title, Widget widget, ValueShape shape, @Nullable Columns columns) {
  /**
   * The record in a chart's list, and its components.
   *
   * @param inherited whether the record is named through an heir of the class around it
   */
  public record Columns(TypeName row, List<String> names, boolean inherited) {}
}
