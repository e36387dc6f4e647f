package dev.pagestore.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.FilterModel;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.Spelling;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.model.ValueShape;
import dev.pagestore.processor.model.Widget;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a filter, and decides whether it is multiple and how its values are spelt. */
final class FilterReader {
  private static final Spelling NO_SPELLING = new Spelling.None();

  private final Scope scope;
  private final Keys keys;
  private final Shapes shapes;
  private final WidgetReader widgets;

  FilterReader(Scope scope, Keys keys, WidgetReader widgets) {
    this.widgets = widgets;
    this.scope = scope;
    this.keys = keys;
    this.shapes = new Shapes(scope);
  }

  FilterModel read(Component component) {
    Key key = component.key();
    Annotated filter = component.annotation();
    FilterModel.Values values = values(component);
    if (filter == null) {
      return new FilterModel(
          key,
          new Text(key.name(), key.site()),
          Widget.NONE,
          values,
          List.of(),
          null,
          false,
          true,
          List.of());
    }
    return new FilterModel(
        key,
        filter.text("label", key.name()),
        widgets.read(
            filter, component.widgets(), WidgetHolder.of(Place.FILTER, key, component.type())),
        values,
        options(filter),
        filter.has("defaultValue")
            ? new FilterModel.Defaults(filter.texts("defaultValue"), filter.site("defaultValue"))
            : null,
        filter.flag("strict", false),
        filter.flag("inUrl", true),
        filter.texts("formerly"));
  }

  private static List<FilterModel.Option> options(Annotated filter) {
    List<FilterModel.Option> options = new ArrayList<>();
    for (Annotated option : filter.nested("options")) {
      for (Text key : option.texts("key")) {
        options.add(
            new FilterModel.Option(
                key,
                Objects.requireNonNullElse(option.optionalText("label"), key),
                option.flag("isDefault", false),
                option.flag("disabled", false),
                option.flag("hidden", false)));
      }
    }
    return options;
  }

  private FilterModel.Values values(Component component) {
    Key key = component.key();
    TypeMirror type = component.type();
    if (type == null || !shapes.canBeFrozen(type, key) || hasWildcardElement(type, key)) {
      keys.add(new Keys.Entry(key, null, null));
      // Taken for multiple, so that its defaults draw no error of their own.
      return new FilterModel.Values(ValueShape.ANY, true, ClassName.OBJECT, NO_SPELLING);
    }
    Annotated filter = component.annotation();
    TypeMirror element = elementOf(type);
    TypeMirror codecType = filter == null ? null : filter.type("codec");
    CodecReader.Codec codec =
        filter == null || codecType == null
            ? null
            : new CodecReader(scope, key, filter.site("codec")).read(codecType, type, element);
    boolean codesWhole = codec != null && codec.codesWhole();
    TypeMirror one = element == null || codesWhole ? type : element;
    boolean multiple = element != null && !codesWhole;

    Spelling spelling =
        codec != null
            ? new Spelling.Codec(codec.type())
            : codecType != null ? NO_SPELLING : spelling(one);
    if (filter != null && codecType == null && spelling instanceof Spelling.None) {
      requireNoText(filter, key, type, one);
    }
    keys.add(new Keys.Entry(key, type, one));
    TypeName oneName =
        multiple ? ((ParameterizedTypeName) key.type()).typeArguments().get(0) : key.type();
    return new FilterModel.Values(
        shape(type, one, multiple), multiple, oneName.withoutAnnotations().box(), spelling);
  }

  private ValueShape shape(TypeMirror type, TypeMirror one, boolean multiple) {
    if (!multiple && elementOf(type) != null) {
      return new ValueShape.Plain(shapes.erasure(type));
    }
    TypeElement element = Mirrors.element(one);
    ValueShape shape =
        element != null && element.getKind() == ElementKind.ENUM
            ? new ValueShape.Constants(scope.nameOf(element))
            : spelling(one) instanceof Spelling.Range
                ? new ValueShape.Container("range", List.of(shapes.of(endsOf(one))))
                : shapes.of(one);
    return multiple
        ? new ValueShape.Container(
            Mirrors.is(type, "java.util.Set") ? "set" : "list", List.of(shape))
        : shape;
  }

  private static @Nullable TypeMirror elementOf(TypeMirror type) {
    return Mirrors.is(type, "java.util.List") || Mirrors.is(type, "java.util.Set")
        ? ((DeclaredType) type).getTypeArguments().get(0)
        : null;
  }

  private static @Nullable TypeMirror endsOf(TypeMirror type) {
    return Mirrors.is(type, "dev.pagestore.ranges.Range")
        ? ((DeclaredType) type).getTypeArguments().get(0)
        : null;
  }

  private boolean hasWildcardElement(TypeMirror type, Key key) {
    TypeMirror element = elementOf(type);
    if (element == null || element.getKind() != TypeKind.WILDCARD) {
      return false;
    }
    scope.report().add(key.site(), Mistake.WILDCARD_TYPE, key.describe(), Mirrors.brief(type));
    return true;
  }

  private Spelling spelling(TypeMirror one) {
    TypeElement element = Mirrors.element(scope.round().boxed(one));
    if (element == null) {
      return NO_SPELLING;
    }
    TypeMirror ends = endsOf(one);
    if (ends != null) {
      Spelling.BuiltIn number = Spelling.BuiltIn.of(Mirrors.className(ends));
      return number != null && number.isNumber() ? new Spelling.Range(number) : NO_SPELLING;
    }
    if (element.getKind() != ElementKind.ENUM) {
      Spelling builtIn = Spelling.BuiltIn.of(element.getQualifiedName().toString());
      return builtIn == null ? NO_SPELLING : builtIn;
    }
    return new Spelling.Constants(scope.nameOf(element), EnumConstants.of(element));
  }

  private void requireNoText(Annotated filter, Key key, TypeMirror type, TypeMirror one) {
    Report report = scope.report();
    TypeMirror ends = endsOf(one);
    if (filter.flag("inUrl", true) && ends != null) {
      report.add(
          key.site(),
          Mistake.UNSUPPORTED_RANGE,
          key.describe(),
          Mirrors.brief(type),
          Mirrors.is(ends, "java.time.LocalDate") ? "Use DateRange" : "Use one of these");
    } else if (filter.flag("inUrl", true)) {
      report.add(key.site(), Mistake.UNSUPPORTED_TYPE, key.describe(), Mirrors.brief(type));
    } else if (!filter.items("options").isEmpty()) {
      report.add(
          filter.site("options"),
          Mistake.LITERAL_WITHOUT_CODEC,
          key.describe(),
          "options",
          Mirrors.brief(one),
          "OptionsFor");
    } else if (!filter.items("defaultValue").isEmpty()) {
      report.add(
          filter.site("defaultValue"),
          Mistake.LITERAL_WITHOUT_CODEC,
          key.describe(),
          "a default",
          Mirrors.brief(one),
          "DefaultFor");
    }
  }
}
