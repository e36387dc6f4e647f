package dev.pagestore.processor.read;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The record whose components are a chart's columns.
 *
 * @param columns the type of each; null where it is not known
 */
record Row(TypeElement record, Map<String, @Nullable TypeMirror> columns) {
  /** The record in a chart's list, or the one that is its data. */
  static @Nullable Row of(TypeMirror data, Round round) {
    TypeMirror row = Objects.requireNonNullElse(round.argumentOf(data, "java.util.List"), data);
    TypeElement record = Mirrors.element(row);
    if (record == null || record.getKind() != ElementKind.RECORD) {
      return null;
    }
    Map<String, @Nullable TypeMirror> columns = new LinkedHashMap<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      columns.put(
          component.getSimpleName().toString(),
          fillIn(component.asType(), record, (DeclaredType) row));
    }
    return new Row(record, columns);
  }

  private static @Nullable TypeMirror fillIn(
      TypeMirror type, TypeElement record, DeclaredType row) {
    if (type.getKind() != TypeKind.TYPEVAR) {
      return type.getKind() == TypeKind.ERROR ? null : type;
    }
    for (int i = 0; i < row.getTypeArguments().size(); i++) {
      if (record.getTypeParameters().get(i).getSimpleName().contentEquals(Mirrors.brief(type))) {
        return Mirrors.upperBound(row.getTypeArguments().get(i));
      }
    }
    return null;
  }
}
