package dev.pagestore.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.Platform;
import dev.pagestore.processor.model.Signature;
import dev.pagestore.processor.track.Declared;
import dev.pagestore.processor.track.Tracker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The compiler's services for one round. Elements do not outlive a round, so neither does this. */
public final class Round {
  final Elements elements;
  final Types types;
  private final int release;
  final Tracker tracker;
  private final Map<String, Platform> platforms = new HashMap<>();
  private final Set<String> sources;
  private final Map<String, Set<ClassName>> stores;
  private final Map<String, Map<Signature, String>> inherited = new HashMap<>();

  /**
   * Starts a round.
   *
   * @param sources the top-level types that are being compiled
   * @param stores the stores that this compilation writes, by simple name
   */
  public Round(
      ProcessingEnvironment environment,
      Set<String> sources,
      Map<String, Set<ClassName>> stores,
      Tracker tracker) {
    this.tracker = tracker;
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.sources = sources;
    this.release = Integer.parseInt(environment.getSourceVersion().name().replace("RELEASE_", ""));
    this.stores = stores;
  }

  /** Whether an element is being compiled, rather than read from a class file. */
  public boolean isSource(Element element) {
    return sources.contains(topLevel(element).getQualifiedName().toString());
  }

  /**
   * Whether an element or value comes from Eclipse's compiler. Build tools wrap its environment,
   * but not these.
   */
  public static boolean isFromEclipse(Object mirror) {
    return mirror.getClass().getName().startsWith("org.eclipse.");
  }

  /** A type as the module of {@code user} sees it. */
  public @Nullable TypeElement find(String name, Element user) {
    ModuleElement module = elements.getModuleOf(user);
    TypeElement found =
        module == null || module.isUnnamed()
            ? elements.getTypeElement(name)
            : elements.getTypeElement(module, name);
    return found == null || found.asType().getKind() == TypeKind.ERROR ? null : found;
  }

  static TypeElement topLevel(Element element) {
    return Declared.topLevel(element);
  }

  /**
   * The store, or its snapshot, that a name without a type yet will stand for. Null if there is
   * none or several.
   */
  @Nullable ClassName comingType(String name, String fromPackage) {
    String snapshot = ".Snapshot";
    if (name.endsWith(snapshot)) {
      ClassName store =
          comingType(name.substring(0, name.length() - snapshot.length()), fromPackage);
      return store == null ? null : store.nestedClass("Snapshot");
    }
    Set<ClassName> named = stores.getOrDefault(name.substring(name.lastIndexOf('.') + 1), Set.of());
    boolean qualified = name.contains(".");
    for (ClassName store : named) {
      if (qualified
          ? store.canonicalName().equals(name)
          : store.packageName().equals(fromPackage)) {
        return store;
      }
    }
    return !qualified && named.size() == 1 ? named.iterator().next() : null;
  }

  Platform platformOf(Element user) {
    return platforms.computeIfAbsent(
        String.valueOf(elements.getModuleOf(user)),
        module -> new Platform(release, seesJSpecify(user)));
  }

  private boolean seesJSpecify(Element user) {
    try {
      return find("org.jspecify.annotations.Nullable", user) != null;
    } catch (RuntimeException e) {
      // ecj aborts the search for a missing class that a class file has mentioned.
      if (isFromEclipse(e)) {
        return false;
      }
      throw e;
    }
  }

  /** The methods that a subclass of a runtime class inherits. */
  Map<Signature, String> inheritedFrom(String className, Element user) {
    return inherited.computeIfAbsent(
        className,
        name -> {
          Map<Signature, String> methods = new HashMap<>();
          TypeElement type = find(name, user);
          while (type != null) {
            for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
              if (method.getModifiers().contains(Modifier.PUBLIC)
                  || method.getModifiers().contains(Modifier.PROTECTED)) {
                methods.putIfAbsent(signature(method), type.getSimpleName().toString());
              }
            }
            type = Mirrors.element(type.getSuperclass());
          }
          return methods;
        });
  }

  private Signature signature(ExecutableElement method) {
    return Signature.of(
        method.getSimpleName().toString(),
        method.getParameters().stream()
            .map(parameter -> TypeName.get(types.erasure(parameter.asType())))
            .toList());
  }

  TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive()
        ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
        : type;
  }

  /** Whether every value of one type is, once boxed, a value of another. */
  boolean fits(TypeMirror value, TypeMirror target) {
    return value.getKind() != TypeKind.VOID && types.isSubtype(boxed(value), boxed(target));
  }

  /** The type itself or its supertype of a given class. */
  @Nullable DeclaredType as(TypeMirror type, String className) {
    if (type.getKind() != TypeKind.DECLARED) {
      return null;
    }
    if (Mirrors.is(type, className)) {
      return (DeclaredType) type;
    }
    for (TypeMirror supertype : types.directSupertypes(type)) {
      DeclaredType found = as(supertype, className);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The {@code T}, or its upper bound, for which a type is a {@code className<T>}. */
  @Nullable TypeMirror argumentOf(TypeMirror type, String className) {
    DeclaredType found = as(type, className);
    return found == null || found.getTypeArguments().isEmpty()
        ? null
        : Mirrors.upperBound(found.getTypeArguments().get(0));
  }

  boolean isChecked(TypeMirror thrown) {
    return thrown.getKind() != TypeKind.ERROR
        && as(thrown, "java.lang.RuntimeException") == null
        && as(thrown, "java.lang.Error") == null;
  }

  /**
   * Whether a type, boxed and erased, is one of some classes or a subtype; true if none is given.
   */
  boolean isAnyOf(TypeMirror type, List<TypeMirror> classes) {
    return classes.isEmpty()
        || classes.stream()
            .anyMatch(other -> fits(types.erasure(boxed(type)), types.erasure(boxed(other))));
  }
}
