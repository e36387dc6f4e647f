package dev.pagestore.api;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Shows, on small types, that the listing holds all that a user could depend on. */
class ListingTest {
  abstract static class Hidden<T> implements Supplier<T> {
    public static final int LIMIT = 3;

    public void accept(List<? super T> values) {}

    public void replaced(T value) {}

    void internal() {}
  }

  public abstract static class Shown extends Hidden<String> {
    protected Shown(int... sizes) throws IOException {}

    @Override
    public final void replaced(String value) {}

    protected abstract <N extends Number & Comparable<N>> @Nullable N largest(N[] values);
  }

  public record Box<T>(List<@Nullable T> items) {
    public Box {
      items = List.copyOf(items);
    }
  }

  @Target({ElementType.TYPE, ElementType.FIELD})
  public @interface Marked {
    String label();

    String[] keys() default {"a", "\n"};

    Class<?> codec() default void.class;
  }

  @Test
  void membersOfAPackagePrivateSuperclassAreListedAsTheSubclassHasThem() {
    assertThat(facts(Shown.class))
        .containsExactly(
            "public abstract static class Shown",
            "is a java.util.function.Supplier<String>",
            "public static final int LIMIT = 3",
            "protected Shown(int...) throws java.io.IOException",
            "public void accept(java.util.List<? super String>)",
            "protected abstract <N extends Number & Comparable<N>> @Nullable N largest(N[])",
            "public final void replaced(String)")
        .inOrder();
  }

  @Test
  void aCompactConstructorKeepsItsGenerics() {
    assertThat(facts(Box.class))
        .containsExactly(
            "public record Box<T>(items)",
            "public Box(java.util.List<@Nullable T>)",
            "public java.util.List<@Nullable T> items()")
        .inOrder();
  }

  @Test
  void anAnnotationIsListedWithItsTargetsAndDefaults() {
    assertThat(facts(Marked.class))
        .containsExactly(
            "public @interface Marked",
            "@Target FIELD",
            "@Target TYPE",
            "public Class<?> codec() default void.class",
            "public String[] keys() default {\"a\", \"\\u000a\"}",
            "public abstract String label()")
        .inOrder();
  }

  @Test
  void removedLinesAndNewDutiesAreShownAsBreaks() {
    List<String> before = List.of("A: public void kept()", "A: public void gone()");
    List<String> after =
        List.of(
            "A: public void kept()",
            "A: public abstract void duty()",
            "A: public void extra()",
            "",
            "B: public abstract void fresh()");
    assertThat(ApiChange.describe(before, after))
        .isEqualTo(
            """
            BREAKS: removed or changed
            - A: public void gone()
            BREAKS: users must now supply
            + A: public abstract void duty()
            Added
            + A: public void extra()
            + B: public abstract void fresh()
            """);
  }

  private static List<String> facts(Class<?> type) {
    return TypeListing.of(type).stream().map(line -> line.split(": ", 2)[1]).toList();
  }
}
