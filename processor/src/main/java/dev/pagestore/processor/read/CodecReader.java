package dev.pagestore.processor.read;

import com.palantir.javapoet.ClassName;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Site;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Makes sure that a store can make a filter's codec, and that it codes the filter's type. */
final class CodecReader {
  /** A usable codec, for the filter's whole value or for each of its elements. */
  record Codec(ClassName type, boolean codesWhole) {}

  private final Scope scope;
  private final Key filter;
  private final Site site;

  CodecReader(Scope scope, Key filter, Site site) {
    this.scope = scope;
    this.filter = filter;
    this.site = site;
  }

  @Nullable Codec read(TypeMirror codec, TypeMirror whole, @Nullable TypeMirror element) {
    Round round = scope.round();
    TypeElement type = Mirrors.element(codec);
    if (type != null) {
      scope.mention(type);
    }
    if (type != null && Hierarchy.of(type, scope.report()).isEmpty()) {
      return null;
    }
    String implement =
        "Implement FilterCodec<"
            + Mirrors.brief(round.boxed(element == null ? whole : element))
            + ">.";
    if (type == null || round.as(type.asType(), "dev.pagestore.FilterCodec") == null) {
      return reject(codec, "is not a FilterCodec", implement);
    }
    ClassName name = scope.reach(type, site, filter.describe());
    if (name == null || !canBeMade(type)) {
      return null;
    }
    TypeMirror coded = round.argumentOf(type.asType(), "dev.pagestore.FilterCodec");
    if (coded == null) {
      return reject(codec, "is a raw FilterCodec", implement);
    }
    if (scope.name(coded, site, "codec of the " + filter.describe()) == null) {
      return null;
    }
    if (element != null && isSame(coded, element)) {
      return new Codec(name, false);
    }
    return isSame(coded, whole)
        ? new Codec(name, true)
        : reject(codec, "codes " + Mirrors.brief(coded), implement);
  }

  private boolean isSame(TypeMirror a, TypeMirror b) {
    return scope.round().fits(a, b) && scope.round().fits(b, a);
  }

  private boolean canBeMade(TypeElement type) {
    TypeMirror codec = scope.round().types.erasure(type.asType());
    ExecutableElement constructor = Constructors.withoutParameters(type);
    if (type.getKind().isInterface()
        || type.getKind() == ElementKind.ENUM
        || type.getModifiers().contains(Modifier.ABSTRACT)) {
      reject(codec, "cannot be instantiated", "Name a concrete class.");
    } else if (Constructors.needsOuterInstance(type)) {
      reject(codec, "is an inner class", "Make it static.");
    } else if (!type.getTypeParameters().isEmpty()) {
      reject(codec, "is generic", "Name a subclass that fixes its type arguments.");
    } else if (constructor == null || !scope.isOpen(constructor)) {
      reject(
          codec,
          "has no constructor without parameters that the store can call",
          "Add a public one.");
    } else if (constructor.getThrownTypes().stream().anyMatch(scope.round()::isChecked)) {
      reject(codec, "has a constructor that throws a checked exception", "Catch it there.");
    } else {
      scope.use(constructor);
      return true;
    }
    return false;
  }

  private @Nullable Codec reject(TypeMirror codec, String fault, String mend) {
    scope
        .report()
        .add(site, Mistake.UNUSABLE_CODEC, Mirrors.brief(codec), filter.describe(), fault, mend);
    return null;
  }
}
