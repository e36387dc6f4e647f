package dev.pagestore.compatibility;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that the comparison with the release fails for each kind of break, and only for those. */
class BreaksTest {
  private static final String MODULE = "module m { exports api; }";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void m() {} }           | class A {}                                       | METHOD_REMOVED
          class A { protected int f; }             | class A { int f; }                               | FIELD_LESS_ACCESSIBLE
          class A { public static class B {} }     | class A {}                                       | CLASS_REMOVED
          class A {}                               | class A { public A(int i) {} }                   | CONSTRUCTOR_REMOVED
          class A {}                               | final class A {}                                 | CLASS_NOW_NOT_EXTENDABLE
          class A {}                               | interface A {}                                   | CLASS_TYPE_CHANGED
          class A extends Exception {}             | class A {}                                       | SUPERCLASS_REMOVED
          class A implements Cloneable {}          | class A {}                                       | INTERFACE_REMOVED
          class A extends B {} class B { public void m() {} } | class A {}                            | lost method void m
          class A { public void m() {} }           | class A { public void m() throws Exception {} }  | METHOD_NOW_THROWS_CHECKED_EXCEPTION
          interface A { List<String> m(); }        | interface A { List<Long> m(); }                  | lost method java.util.List<java.lang.String> m
          interface A { void m(int... i); }        | interface A { void m(int[] i); }                 | METHOD_NO_LONGER_VARARGS
          interface A {}                           | interface A { void m(); }                        | new abstract method m
          interface A {}                           | interface A extends Runnable {}                  | new abstract method run
          interface A {}                           | sealed interface A { record B() implements A {} } | is now sealed
          sealed interface A { record B() implements A {} } | sealed interface A { record B() implements A {} record C() implements A {} } | new permitted subtype
          enum A { X }                             | enum A { X, Y }                                  | enum constants changed
          enum A { X, Y }                          | enum A { Y, X }                                  | enum constants changed
          record A(int x) {}                       | record A(int x, int y) { public A(int x) { this(x, 0); } } | record components changed
          @interface A {}                          | @interface A { int x(); }                        | new abstract method x
          @interface A { int x() default 1; }      | @interface A { int x() default 2; }              | lost default x
          @Target({TYPE, FIELD}) @interface A {}   | @Target(TYPE) @interface A {}                    | lost target FIELD
          @interface A {}                          | @Retention(RetentionPolicy.SOURCE) @interface A {} | retention changed
          """)
  void aBreakIsFound(String before, String after, String expected) throws Exception {
    assertThat(String.join("\n", breaks("api", before, after))).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { void m() {} }                  | class A { public void n() {} public enum B {} }
          class A { A() {} }                       | class A { A(int i) {} }
          class A extends B {} class B {}          | class A {}
          class A extends B {} class B {}          | class A extends C {} class C {}
          class A extends B {} class B { public void m() {} } | class A { public void m() {} }
          interface A {}                           | interface A { default void m() {} static void n() {} }
          @Target(TYPE) @interface A {}            | @Target({TYPE, METHOD}) @interface A { int x() default 1; }
          """)
  void growthAndHiddenChangesPass(String before, String after) throws Exception {
    assertThat(breaks("api", before, after)).isEmpty();
  }

  @Test
  void internalPackagesMayChange() throws Exception {
    assertThat(breaks("dev.pagestore.internal.load", "enum A { X }", "class A {}")).isEmpty();
  }

  @Test
  void aPackageThatIsNoLongerExportedIsFound() throws Exception {
    assertThat(
            Breaks.between(
                compile("api", "class A {}", MODULE), compile("api", "class A {}", "module m {}")))
        .containsExactly("the module no longer exports api");
  }

  @Test
  void methodNamesIncludeProtectedStaticAndInheritedOnesButNoHiddenOne() throws Exception {
    String source =
        """
        class A extends B implements C { public void a() {} public void a(int i) {} void hidden() {} }
        class B { protected static void b() {} }
        interface C { default void c() {} }
        """;
    try (var loader = compile("api", source, MODULE).loader()) {
      assertThat(Promises.methodNames(loader.loadClass("api.A"))).containsExactly("a", "b", "c");
    }
  }

  private List<String> breaks(String inPackage, String before, String after) throws Exception {
    return Breaks.between(
        compile(inPackage, before, "module m {}"), compile(inPackage, after, "module m {}"));
  }

  private Classes compile(String inPackage, String type, String module) throws IOException {
    Path sources = Files.createTempDirectory(folder, "sources");
    Files.writeString(sources.resolve("module-info.java"), module);
    Files.writeString(
        sources.resolve("A.java"),
        """
        package %s;
        import static java.lang.annotation.ElementType.*;
        import java.lang.annotation.*;
        import java.util.*;
        public %s
        """
            .formatted(inPackage, type));
    return Classes.compile(sources, sources.resolve("classes"), List.of(), Classes.JSPECIFY);
  }
}
