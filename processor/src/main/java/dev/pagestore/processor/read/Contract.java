package dev.pagestore.processor.read;

import static dev.pagestore.processor.model.Argument.ByType.ACTION;
import static dev.pagestore.processor.model.Argument.ByType.ANY_STORE;
import static dev.pagestore.processor.model.Argument.ByType.CACHE;
import static dev.pagestore.processor.model.Argument.ByType.CONTEXT;
import static dev.pagestore.processor.model.Argument.ByType.DEFINITION;
import static dev.pagestore.processor.model.Argument.ByType.FILTERS;
import static dev.pagestore.processor.model.Argument.ByType.OWN_STORE;
import static dev.pagestore.processor.model.Argument.ByType.TO;
import static dev.pagestore.processor.model.KeyKind.CHART;
import static dev.pagestore.processor.model.KeyKind.COMPUTED;
import static dev.pagestore.processor.model.KeyKind.FILTER;
import static dev.pagestore.processor.model.KeyKind.GROUP;
import static dev.pagestore.processor.model.KeyKind.SOURCE;
import static dev.pagestore.processor.model.KeyKind.STATE;

import dev.pagestore.processor.model.Argument;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.Role;
import java.util.Set;

/**
 * What a method in some role may name and take.
 *
 * @param names the kinds of key that its annotation may name
 * @param byName the kinds of key that it may take by name
 * @param byType what else it may take
 * @param takes both of those, in words
 */
record Contract(
    Set<KeyKind> names, Set<KeyKind> byName, Set<Argument.ByType> byType, String takes) {
  private static final Set<KeyKind> INPUTS = Set.of(FILTER, GROUP, STATE, COMPUTED, SOURCE);
  private static final String BY_NAME =
      "filters, groups, state, computed values and sources by name, ";

  static Contract of(Role role) {
    return switch (role) {
      case PAGE_LOADER ->
          new Contract(
              Set.of(),
              INPUTS,
              Set.of(FILTERS, OWN_STORE, ANY_STORE, DEFINITION, CACHE, CONTEXT),
              BY_NAME + "Filters, the store, PageDefinition, RequestCache and LoadContext");
      case CHART_LOADER ->
          new Contract(
              Set.of(CHART),
              INPUTS,
              Set.of(FILTERS, DEFINITION, CACHE, CONTEXT),
              BY_NAME
                  + "Filters, PageDefinition, RequestCache and LoadContext when it loads one chart");
      case SOURCE ->
          new Contract(
              Set.of(),
              INPUTS,
              Set.of(FILTERS, DEFINITION, CACHE, CONTEXT),
              BY_NAME + "Filters, PageDefinition, RequestCache and LoadContext");
      case OPTIONS ->
          new Contract(
              Set.of(FILTER),
              INPUTS,
              Set.of(CACHE, CONTEXT),
              "other " + BY_NAME + "RequestCache and LoadContext");
      case VALIDATOR ->
          new Contract(
              Set.of(FILTER),
              Set.of(FILTER, GROUP),
              Set.of(FILTERS, OWN_STORE, ANY_STORE),
              "filters and groups by name, Filters and the store");
      case DEFAULT -> new Contract(Set.of(FILTER, STATE), Set.of(), Set.of(), "no parameters");
      case TABLE ->
          new Contract(
              Set.of(CHART), Set.of(CHART), Set.of(FILTERS), "its own chart by name and Filters");
      case COMPUTED ->
          new Contract(
              Set.of(),
              Set.of(FILTER, GROUP, CHART, STATE, COMPUTED),
              Set.of(),
              "filters, groups, state, charts and other computed values by name");
      case BEFORE_SET, AFTER_SET ->
          new Contract(
              Set.of(FILTER, CHART, STATE),
              Set.of(),
              Set.of(ACTION, OWN_STORE, ANY_STORE),
              "ActionCall and the store");
      case BEFORE_LOAD, AFTER_LOAD ->
          new Contract(
              Set.of(), Set.of(), Set.of(ACTION, OWN_STORE, ANY_STORE), "ActionCall and the store");
      case GUARD ->
          new Contract(
              Set.of(),
              Set.of(),
              Set.of(OWN_STORE, ANY_STORE, TO),
              "the store and up to two Routes");
      case ACTION ->
          new Contract(Set.of(), Set.of(), Set.of(OWN_STORE, ANY_STORE), "the store first");
    };
  }
}
