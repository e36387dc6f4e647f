package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that the processor wrote, so that coverage tools and linters can pass over it.
 * Unlike the JDK's annotation it needs no {@code java.compiler} module. Its elements are for the
 * processor and for incremental builds, not for programs.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /** {@return a text that changes with the declarations from which the class was written} */
  String fingerprint() default "";

  /** {@return the names of the parameters of annotated methods, which a class file may lack} */
  String[] parameters() default {};

  /** {@return types that the class was written from, and that its code would not name otherwise} */
  Class<?>[] uses() default {};
}
