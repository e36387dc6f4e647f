package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an action. It takes the store and then the caller's arguments. The store gets a method of
 * the same name, which runs it as one change. One that takes the store alone may have {@link
 * WidgetType.Settings}, which let a UI offer it.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Action {}
