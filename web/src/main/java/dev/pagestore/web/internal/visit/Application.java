package dev.pagestore.web.internal.visit;

import dev.pagestore.PageDefinition;
import dev.pagestore.StoreOptions;
import dev.pagestore.web.Visitor;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** How an application makes its stores, and whom it lets into which page. */
public record Application(
    BiFunction<StoreOptions, Visitor, ? extends AutoCloseable> factory,
    BiPredicate<Visitor, PageDefinition> mayEnter,
    Predicate<? super Throwable> isRefusal) {}
