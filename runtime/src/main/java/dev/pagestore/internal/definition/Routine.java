package dev.pagestore.internal.definition;

/** A method of the page. Only the floor that faces generated code knows how to call it. */
public interface Routine {}
