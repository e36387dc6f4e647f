package dev.pagestore.internal.generated;

import dev.pagestore.internal.definition.Outline;
import dev.pagestore.spi.PageMethod;
import dev.pagestore.spi.Reads;
import java.util.Collections;

/** Gathers what generated code says of the parameters of a page's method. */
final class MethodDeclaration implements Reads {
  final Outline.Method method;

  MethodDeclaration(PageMethod<?> method) {
    this.method = new Outline.Method(PageRoutine.of(method));
  }

  @Override
  public Reads reads(String... keys) {
    Collections.addAll(method.names, keys);
    return this;
  }

  @Override
  public Reads readsFilters() {
    method.takesFilters = true;
    return this;
  }

  @Override
  public Reads readsStore() {
    method.takesStore = true;
    return this;
  }
}
