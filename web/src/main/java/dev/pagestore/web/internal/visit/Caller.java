package dev.pagestore.web.internal.visit;

import dev.pagestore.web.Visitor;
import java.util.concurrent.Executor;

/**
 * A visitor, and what else of their request outlives it.
 *
 * @param context runs a task at once, inside the request's thread-bound context
 */
public record Caller(Visitor visitor, Executor context) {}
