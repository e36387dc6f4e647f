package dev.pagestore.processor.model;

import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.report.Site;

/** A named value of a page. Its comment is the author's own description as plain text, or empty. */
public record Key(KeyKind kind, String name, TypeName type, String comment, Site site) {
  public String describe() {
    return kind.describe(name);
  }

  public String field() {
    return name + (kind == KeyKind.STATE ? "State" : suffix());
  }

  public String getter() {
    return "get" + Names.capitalize(name) + suffix();
  }

  public String setter() {
    return "set" + Names.capitalize(name) + suffix();
  }

  public String optionsGetter() {
    return "get" + Names.capitalize(name) + "Options";
  }

  public String optionsSetter() {
    return "set" + Names.capitalize(name) + "Options";
  }

  public String handle() {
    return name + (kind == KeyKind.FILTER ? "Filter" : "Chart");
  }

  private String suffix() {
    return switch (kind) {
      case FILTER -> "Filter";
      case CHART -> "ChartData";
      case GROUP, STATE, COMPUTED, SOURCE -> "";
    };
  }
}
