package dev.pagestore.web.internal.tab;

import dev.pagestore.plugins.UndoHistory;
import dev.pagestore.web.Visitor;
import dev.pagestore.web.internal.filter.Typing;
import dev.pagestore.web.internal.visit.Incidents;
import java.util.function.Predicate;

/**
 * What a tab lends to each page that it shows.
 *
 * @param hasScript says whether the application has a script for a widget
 * @param wake asks for the tab to be drawn, from any thread that holds no store's lock
 */
record Surroundings(
    Visitor visitor,
    Typing typing,
    Predicate<String> hasScript,
    Incidents incidents,
    UndoHistory history,
    StateEdits stateEdits,
    Kept kept,
    Update update,
    Runnable wake) {}
