package com.google.errorprone.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Tells Error Prone that a method's future may be dropped. Error Prone knows the mark by this name
 * alone, and a mark without elements need not be on anybody's class path. So the runtime compiles
 * against this declaration, leaves it out of its jar, and gains no dependency.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface CanIgnoreReturnValue {}
