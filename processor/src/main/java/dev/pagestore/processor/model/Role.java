package dev.pagestore.processor.model;

import org.jspecify.annotations.Nullable;

/** What an annotation makes of a page's method. */
public enum Role {
  PAGE_LOADER("LoadData"),
  CHART_LOADER("LoadData"),
  SOURCE("LoadSource"),
  OPTIONS("OptionsFor"),
  VALIDATOR("ValidatorFor"),
  DEFAULT("DefaultFor"),
  TABLE("TableFor"),
  COMPUTED("Computed"),
  BEFORE_SET("BeforeSet"),
  AFTER_SET("AfterSet"),
  BEFORE_LOAD("BeforeLoadData"),
  AFTER_LOAD("AfterLoadData"),
  GUARD("BeforeEnter"),
  ACTION("Action");

  private final String annotation;

  Role(String annotation) {
    this.annotation = annotation;
  }

  /** The role that an annotation gives; for {@code LoadData}, that of the whole page's loader. */
  public static @Nullable Role of(String annotation) {
    for (Role role : values()) {
      if (role.annotation.equals(annotation)) {
        return role;
      }
    }
    return null;
  }

  public String annotation() {
    return annotation;
  }

  /** Whether such a method runs on the executor, as part of a load. */
  public boolean loads() {
    return this == PAGE_LOADER || this == CHART_LOADER || this == SOURCE || this == OPTIONS;
  }

  /** Whether other methods may take what such a method decides. Options decide their filter. */
  public boolean feedsOthers() {
    return this == OPTIONS || this == SOURCE || this == COMPUTED;
  }
}
