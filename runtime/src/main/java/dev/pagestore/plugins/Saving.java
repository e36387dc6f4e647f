package dev.pagestore.plugins;

import static java.util.stream.Collectors.toSet;

import dev.pagestore.Change;
import dev.pagestore.FilterDefinition;
import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.QueryProblem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Restores and saves the filters of one store. The page's entry holds them all. A shared group has
 * an entry of its own as well, which wins, since pages that are not open cannot update theirs.
 */
final class Saving {
  private final PageStore store;
  private final FilterStorage storage;
  private final String prefix;
  private final List<FilterDefinition> filters;
  private final Choices choices;
  private final SavedEntry page;
  private final Map<Class<?>, SavedEntry> groups = new LinkedHashMap<>();
  private final List<SavedEntry> entries = new ArrayList<>();

  /** The filters that were restored from their group's entry, not from the page's. */
  private final Set<String> fromGroups = new HashSet<>();

  /** Until somebody chooses, nothing is saved: a visit must not replace what others saved. */
  private volatile boolean chosen;

  /** Whether something has changed since the last try at saving. */
  private volatile boolean due;

  Saving(PageStore store, List<FilterDefinition> filters, FilterStorage storage, String prefix) {
    this.store = store;
    this.storage = storage;
    this.prefix = prefix;
    this.filters = filters;
    this.choices = new Choices(store, filters);
    Set<String> keys = filters.stream().map(FilterDefinition::key).collect(toSet());
    this.page = new SavedEntry(storage, prefix + store.getPageDefinition().key(), keys);
    for (FilterDefinition filter : filters) {
      filter
          .sharedGroup()
          .ifPresent(
              group -> groups.computeIfAbsent(group, this::entryOf).filters.add(filter.key()));
    }
    entries.addAll(groups.values());
    entries.add(page);
  }

  private SavedEntry entryOf(Class<?> group) {
    return new SavedEntry(storage, prefix + "group:" + group.getName(), new HashSet<>());
  }

  void restore() {
    uninterrupted(
        () -> {
          entries.forEach(entry -> entry.restoredInFull = true);
          Optional<SavedQuery> saved = read(page);
          for (Map.Entry<Class<?>, SavedEntry> group : groups.entrySet()) {
            saved = withGroup(saved, group.getKey(), group.getValue());
          }
          choices.restored(saved.map(this::apply).orElse(Set.of()));
        });
  }

  private Optional<SavedQuery> read(SavedEntry entry) {
    try {
      return entry.read();
    } catch (IOException | RuntimeException cause) {
      entry.restoredInFull = false;
      report("the saved filters were not restored", cause);
      return Optional.empty();
    }
  }

  private Optional<SavedQuery> withGroup(
      Optional<SavedQuery> own, Class<?> group, SavedEntry entry) {
    Set<String> keys = new HashSet<>(entry.filters);
    filters.stream()
        .filter(f -> entry.filters.contains(f.key()))
        .forEach(f -> keys.addAll(f.formerly()));
    SavedQuery rest = own.orElse(SavedQuery.EMPTY).only(key -> !keys.contains(key));
    Optional<SavedQuery> saved = read(entry);
    if (saved.isPresent()) {
      fromGroups.addAll(entry.filters);
    }
    return saved
        .or(() -> own.isPresent() ? Optional.empty() : savedByOtherPage(group, keys))
        .map(rest::and)
        .or(() -> own);
  }

  /** Filters that have moved into a group were saved by their pages, and must not be lost. */
  private Optional<SavedQuery> savedByOtherPage(Class<?> group, Set<String> keys) {
    return otherPages().stream()
        .filter(
            other ->
                other.filters().stream().anyMatch(f -> f.sharedGroup().equals(Optional.of(group))))
        .flatMap(other -> read(new SavedEntry(storage, prefix + other.key(), keys)).stream())
        .map(query -> query.only(keys::contains))
        .filter(query -> !query.text().isEmpty())
        .findFirst();
  }

  private List<PageDefinition> otherPages() {
    try {
      String own = store.getPageDefinition().key();
      return store.stores().pages().stream().filter(other -> !other.key().equals(own)).toList();
    } catch (IllegalStateException madeAlone) {
      return List.of();
    }
  }

  /** Gives the keys of the filters that took what the query names. */
  private Set<String> apply(SavedQuery query) {
    try {
      List<QueryProblem> problems = store.applyQuery(query.text());
      Set<String> restored = query.namedOf(filters);
      for (QueryProblem problem : problems) {
        restored.removeIf(key -> problem.key().isEmpty() || problem.key().equals(key));
        for (SavedEntry entry : entries) {
          if (problem.key().isEmpty() || gave(entry, problem.key())) {
            entry.restoredInFull = false;
          }
        }
      }
      if (!problems.isEmpty()) {
        store.reportError(failure("not all saved filters were restored: " + problems));
      }
      return restored;
    } catch (RuntimeException cause) {
      entries.forEach(entry -> entry.restoredInFull = false);
      report("the saved filters were not restored", cause);
      return Set.of();
    }
  }

  private boolean gave(SavedEntry entry, String filter) {
    return entry.filters.contains(filter) && (entry != page) == fromGroups.contains(filter);
  }

  void note(Change change) {
    Set<String> news = choices.follow(change);
    if (news.isEmpty()) {
      return;
    }
    boolean choice = UndoHistory.isChoice(change);
    if (choice) {
      chosen = true;
    }
    if (!chosen) {
      return;
    }
    Set<String> own = new HashSet<>(news);
    for (SavedEntry group : groups.values()) {
      if (change.isFromOtherPage()) {
        own.removeAll(group.filters);
      }
      // The page that was written saves its choice. One that repairs may not know of any choice.
      if (!(choice && change.isFromOtherPage())) {
        markIfHolds(group, news);
      }
    }
    markIfHolds(page, own);
  }

  private void markIfHolds(SavedEntry entry, Set<String> keys) {
    if (!Collections.disjoint(entry.filters, keys)) {
      entry.behind = true;
      due = true;
    }
  }

  void saveIfDue() {
    if (due) {
      save();
    }
  }

  synchronized void save() {
    // Flags are cleared before the filters are read, so a change made meanwhile is saved after
    // this.
    due = false;
    for (SavedEntry entry : entries) {
      if (entry.behind) {
        entry.behind = false;
        uninterrupted(() -> write(entry));
      }
    }
  }

  private void write(SavedEntry entry) {
    try {
      entry.write(new SavedQuery(store.toQuery()).only(choices::includes));
    } catch (IOException | RuntimeException cause) {
      entry.behind = true;
      report("the filters were not saved", cause);
    }
  }

  /**
   * Channels and connection pools refuse an interrupted thread, whose change stands all the same.
   */
  private static void uninterrupted(Runnable task) {
    boolean interrupted = Thread.interrupted();
    try {
      task.run();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void report(String what, Exception cause) {
    store.reportError(failure(what + ": " + cause).initCause(cause));
  }

  private IOException failure(String message) {
    return new IOException(store.getPageDefinition().key() + ": " + message);
  }
}
