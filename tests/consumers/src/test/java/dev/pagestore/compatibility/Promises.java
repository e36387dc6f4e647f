package dev.pagestore.compatibility;

import static java.util.stream.Collectors.toCollection;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The breaks that japicmp lets pass. It overlooks type arguments, and methods inherited from a
 * hidden class. A new constant, subtype or component breaks a switch or a pattern; an annotation's
 * targets and defaults decide what its uses mean.
 */
final class Promises {
  private final Class<?> before;
  private final Class<?> after;
  private final List<String> broken = new ArrayList<>();

  private Promises(Class<?> before, Class<?> after) {
    this.before = before;
    this.after = after;
  }

  static List<String> broken(Class<?> before, Class<?> after) {
    var promises = new Promises(before, after);
    promises.same("enum constants", Promises::constants);
    promises.same(
        "record components",
        type ->
            each(
                type.getRecordComponents(),
                c -> c.getName() + " " + c.getGenericType().getTypeName()));
    promises.noneLost("method", Promises::signatures);
    promises.noNew("abstract method", Promises::abstractMethods);
    if (before.isAnnotation()) {
      promises.same(
          "retention",
          type -> each(type.getAnnotationsByType(Retention.class), r -> r.value().name()));
      promises.noneLost("target", Promises::targets);
      promises.noneLost("default", Promises::defaults);
    }
    if (before.isSealed()) {
      promises.noNew(
          "permitted subtype", type -> each(type.getPermittedSubclasses(), Class::getName));
    } else if (after.isSealed() && !before.isEnum()) {
      promises.broken.add("is now sealed");
    }
    return promises.broken;
  }

  /** The names of the public and protected methods that a subclass inherits, bar Object's. */
  static Set<String> methodNames(Class<?> type) {
    Set<String> names = methods(type).map(Method::getName).collect(toCollection(TreeSet::new));
    names.removeAll(each(Object.class.getDeclaredMethods(), Method::getName));
    return names;
  }

  private static Stream<Method> methods(Class<?> type) {
    Stream<Method> declared =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(owner -> Stream.of(owner.getDeclaredMethods()));
    return Stream.concat(Stream.of(type.getMethods()), declared)
        .filter(method -> (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(method -> !method.isSynthetic());
  }

  private static List<String> signatures(Class<?> type) {
    return methods(type)
        .map(
            method ->
                method.getGenericReturnType().getTypeName()
                    + " "
                    + method.getName()
                    + each(method.getGenericParameterTypes(), Type::getTypeName))
        .distinct()
        .toList();
  }

  private void same(String what, Function<Class<?>, List<String>> facts) {
    if (!facts.apply(before).equals(facts.apply(after))) {
      broken.add(what + " changed from " + facts.apply(before) + " to " + facts.apply(after));
    }
  }

  private void noNew(String what, Function<Class<?>, List<String>> facts) {
    onlyIn(facts.apply(after), facts.apply(before), "new " + what);
  }

  private void noneLost(String what, Function<Class<?>, List<String>> facts) {
    onlyIn(facts.apply(before), facts.apply(after), "lost " + what);
  }

  private void onlyIn(List<String> these, List<String> others, String what) {
    these.stream()
        .filter(fact -> !others.contains(fact))
        .forEach(fact -> broken.add(what + " " + fact));
  }

  private static List<String> constants(Class<?> type) {
    return Stream.of(type.getFields()).filter(Field::isEnumConstant).map(Field::getName).toList();
  }

  private static List<String> abstractMethods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(
            method ->
                Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
        .map(method -> method.getName() + each(method.getParameterTypes(), Class::getTypeName))
        .toList();
  }

  private static List<String> targets(Class<?> type) {
    Target target = type.getAnnotation(Target.class);
    return target != null
        ? each(target.value(), Enum::name)
        : Stream.of(ElementType.values())
            .filter(place -> place != ElementType.TYPE_USE)
            .map(Enum::name)
            .toList();
  }

  private static List<String> defaults(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(element -> element.getDefaultValue() != null)
        .map(
            element ->
                element.getName()
                    + " "
                    + Arrays.deepToString(new Object[] {element.getDefaultValue()}))
        .toList();
  }

  /** Reflection gives null for what a kind of type cannot have. */
  private static <T> List<String> each(T[] items, Function<T, String> fact) {
    return items == null ? List.of() : Stream.of(items).map(fact).toList();
  }
}
