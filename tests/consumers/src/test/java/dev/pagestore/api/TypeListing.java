package dev.pagestore.api;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What code outside the package can use of one type, one fact a line. */
final class TypeListing {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int SHOWN = VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;
  private static final Set<String> OF_EVERY_OBJECT =
      Set.of("equals(Object)", "hashCode()", "toString()");

  private final Class<?> type;
  private final Set<String> supertypes = new TreeSet<>();

  /** By signature, so that an override hides what it overrides. */
  private final Map<String, String> members = new TreeMap<>();

  private final Set<Class<?>> nested = new TreeSet<>(comparing(Class::getSimpleName));

  private TypeListing(Class<?> type) {
    this.type = type;
  }

  /** The lines of the type, and then those of its member types. */
  static List<String> of(Class<?> type) {
    return of(type, type.getCanonicalName());
  }

  private static List<String> of(Class<?> type, String name) {
    TypeListing listing = new TypeListing(type);
    listing.gather(type, TypeText.PLAIN);
    List<String> lines = new ArrayList<>();
    Stream.of(
            List.of(listing.header()),
            listing.rules(),
            listing.supertypes,
            listing.members.values())
        .forEach(facts -> facts.forEach(fact -> lines.add(name + ": " + fact)));
    listing.nested.forEach(member -> lines.addAll(of(member, name + "." + member.getSimpleName())));
    return lines;
  }

  private String header() {
    String name = type.getSimpleName() + TypeText.PLAIN.declarations(type.getTypeParameters());
    String access = Modifier.toString(type.getModifiers() & VISIBLE);
    if (type.isAnnotation()) {
      return access + " @interface " + name;
    }
    if (type.isEnum()) {
      return access + " enum " + name;
    }
    if (type.isRecord()) {
      return Stream.of(type.getRecordComponents())
          .map(RecordComponent::getName)
          .collect(joining(", ", access + " record " + name + "(", ")"));
    }
    String sealed = type.isSealed() ? " sealed" : "";
    return type.isInterface()
        ? access + sealed + " interface " + name
        : Modifier.toString(type.getModifiers() & SHOWN) + sealed + " class " + name;
  }

  /** Where an annotation may stand and how long it is kept. */
  private List<String> rules() {
    Set<String> rules = new TreeSet<>();
    for (var annotation : type.getDeclaredAnnotations()) {
      if (annotation instanceof Target target) {
        Stream.of(target.value()).forEach(place -> rules.add("@Target " + place));
      } else if (annotation instanceof Retention retention) {
        rules.add("@Retention " + retention.value());
      } else if (annotation instanceof Repeatable repeatable) {
        rules.add("@Repeatable " + TypeText.name(repeatable.value()));
      } else if (annotation instanceof Inherited || annotation instanceof FunctionalInterface) {
        rules.add("@" + annotation.annotationType().getSimpleName());
      }
    }
    return List.copyOf(rules);
  }

  /** Adds the members of the type itself, or of a supertype that outsiders cannot name. */
  private void gather(Class<?> owner, TypeText text) {
    boolean own = owner.equals(type);
    visible(owner.getDeclaredFields()).forEach(field -> add(field, text));
    visible(owner.getDeclaredConstructors()).filter(c -> own).forEach(c -> add(c, text));
    visible(owner.getDeclaredMethods())
        .filter(method -> own || !owner.isInterface() || !Modifier.isStatic(method.getModifiers()))
        .forEach(method -> add(method, text));
    Stream.of(owner.getDeclaredClasses())
        .filter(member -> isVisible(member.getModifiers()))
        .forEach(nested::add);

    List<AnnotatedType> parents = new ArrayList<>(List.of(owner.getAnnotatedInterfaces()));
    if (owner.getSuperclass() != null && !owner.isEnum() && !owner.isRecord()) {
      parents.add(0, owner.getAnnotatedSuperclass());
    }
    for (AnnotatedType parent : parents) {
      Class<?> raw = TypeText.raw(parent);
      if (!isVisible(raw.getModifiers())) {
        gather(raw, text.inside(parent));
      } else if (!raw.equals(Object.class) && !type.isAnnotation()) {
        supertypes.add("is a " + text.of(parent));
      }
    }
  }

  private void add(Field field, TypeText text) {
    String line =
        modifiers(field) + " " + text.of(field.getAnnotatedType()) + " " + field.getName();
    members.putIfAbsent(" " + field.getName(), line + constant(field));
  }

  private void add(Executable member, TypeText text) {
    String name = member instanceof Constructor ? type.getSimpleName() : member.getName();
    String parameters = text.all(parameterTypes(member), ", ");
    if (member.isVarArgs()) {
      parameters = parameters.replaceAll("\\[]$", "...");
    }
    String signature = name + "(" + parameters + ")";
    String key = signature.replace("@Nullable ", "");
    if (OF_EVERY_OBJECT.contains(key)) {
      return;
    }
    List<String> words = new ArrayList<>();
    words.add(modifiers(member));
    words.add(text.declarations(member.getTypeParameters()));
    words.add(member instanceof Method ? text.of(member.getAnnotatedReturnType()) : "");
    words.add(signature);
    if (member.getExceptionTypes().length > 0) {
      words.add("throws " + text.all(member.getAnnotatedExceptionTypes(), ", "));
    }
    if (member instanceof Method element && element.getDefaultValue() != null) {
      words.add("default " + literal(element.getDefaultValue()));
    }
    members.putIfAbsent(key, words.stream().filter(w -> !w.isEmpty()).collect(joining(" ")));
  }

  /** Some JDKs erase the parameters of a record's compact constructor. */
  private AnnotatedType[] parameterTypes(Executable member) {
    if (member instanceof Constructor && type.isRecord()) {
      List<RecordComponent> components = List.of(type.getRecordComponents());
      List<?> canonical = components.stream().map(RecordComponent::getType).toList();
      if (canonical.equals(List.of(member.getParameterTypes()))) {
        return components.stream()
            .map(RecordComponent::getAnnotatedType)
            .toArray(AnnotatedType[]::new);
      }
    }
    return member.getAnnotatedParameterTypes();
  }

  /** Shows as abstract only what a user has to supply. */
  private static String modifiers(Member member) {
    boolean optional = member instanceof Method element && element.getDefaultValue() != null;
    return Modifier.toString(member.getModifiers() & (optional ? VISIBLE : SHOWN));
  }

  /** Users' compilers copy the value of a constant. */
  private static String constant(Field field) {
    if (!Modifier.isStatic(field.getModifiers())
        || !Modifier.isFinal(field.getModifiers())
        || !(field.getType().isPrimitive() || field.getType().equals(String.class))) {
      return "";
    }
    try {
      field.setAccessible(true);
      return " = " + literal(field.get(null));
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  private static String literal(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> literal(Array.get(value, i)))
          .collect(joining(", ", "{", "}"));
    }
    if (value instanceof String text) {
      StringBuilder quoted = new StringBuilder("\"");
      text.chars()
          .forEach(c -> quoted.append(c < ' ' ? "\\u%04x".formatted(c) : Character.toString(c)));
      return quoted.append('"').toString();
    }
    return value instanceof Class<?> named ? TypeText.name(named) + ".class" : value.toString();
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members).filter(m -> isVisible(m.getModifiers()) && !m.isSynthetic());
  }

  private static boolean isVisible(int modifiers) {
    return (modifiers & VISIBLE) != 0;
  }
}
