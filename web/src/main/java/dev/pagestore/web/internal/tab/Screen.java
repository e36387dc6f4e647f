package dev.pagestore.web.internal.tab;

import dev.pagestore.Change;
import dev.pagestore.ChartHandle;
import dev.pagestore.FilterDefinition;
import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.Subscription;
import dev.pagestore.routing.Router;
import dev.pagestore.web.internal.chart.Card;
import dev.pagestore.web.internal.filter.Field;
import dev.pagestore.web.internal.text.Link;
import dev.pagestore.web.internal.text.Mistake;
import dev.pagestore.web.internal.visit.Loading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The page that a tab has open. It draws only the filters and cards that a change has touched. */
final class Screen {
  private record Status(ChartHandle.Status status, @Nullable String error) {}

  private record Abilities(boolean undo, boolean redo, boolean reset, boolean apply) {}

  final PageStore store;
  private final Surroundings around;
  private final Update update;
  private final Addresses addresses;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, Card> cards = new LinkedHashMap<>();
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final List<String> tablesOfFilters = new ArrayList<>();

  /** The filters whose verdict a change to another key can turn. */
  private final List<String> judged = new ArrayList<>();

  /** Why a chart's data cannot be drawn. */
  private final Map<String, String> faults = new HashMap<>();

  private final Map<String, String> errors = new HashMap<>();

  private final Set<String> behind = new HashSet<>();
  private final Set<String> dirtyFilters = new HashSet<>();

  /** Any thread adds to it, under this object's monitor. */
  private Changes changes = new Changes();

  private String section = "";
  private boolean linkChanged = true;
  private boolean held;

  Screen(PageStore store, Surroundings around, @Nullable Timeline timeline) {
    this.store = store;
    this.around = around;
    this.update = around.update();
    this.addresses = new Addresses(store);
    PageDefinition page = store.getPageDefinition();
    for (String key : store.getFilterKeys()) {
      fields.put(key, new Field(store.filter(key), around.typing(), around.hasScript()));
      FilterDefinition filter = store.getFilterDefinition(key);
      if (filter.hasValidator() || filter.loadsOptions()) {
        judged.add(key);
      }
    }
    for (String key : store.getChartKeys()) {
      cards.put(key, new Card(store, key, around.visitor().locale(), around.hasScript()));
      subscriptions.add(store.chart(key).subscribeStatus(status -> touchAndWake(key)));
      if (store.getChartDefinition(key).tableReadsFilters()) {
        tablesOfFilters.add(key);
      }
    }
    subscriptions.add(store.onCommit(this::note));
    noteEverything();
    subscriptions.add(store.subscribe(change -> around.wake().run()));
    if (timeline != null) {
      subscriptions.add(timeline.follow(store));
    }
    update.forget("filters", "options", "charts", "data");
    List.of("page", "section", "link", "csvQuery", "can")
        .forEach(name -> update.forgetEntry("", name));
    update.reply("page", PageLayout.of(page, fields.values(), cards.values()));
  }

  Field field(String key) {
    return known(fields.get(key), "filter", key);
  }

  Card card(String key) {
    return known(cards.get(key), "chart", key);
  }

  private static <T> T known(@Nullable T found, String kind, String key) {
    if (found == null) {
      throw new Mistake("This page has no " + kind + " " + Mistake.quote(key) + ".");
    }
    return found;
  }

  String section() {
    return section;
  }

  void show(String name) {
    section = name;
    linkChanged = true;
  }

  void linkChanged() {
    linkChanged = true;
  }

  private synchronized void note(Change change) {
    changes.add(change);
  }

  private synchronized void noteEverything() {
    fields.keySet().forEach(changes::addValue);
    cards.keySet().forEach(changes::addValue);
    changes.options.addAll(fields.keySet());
  }

  /** Has a key drawn again, for a reason that no commit names. */
  synchronized void touch(String key) {
    changes.all.add(key);
  }

  private synchronized boolean isDrawn() {
    return changes.all.isEmpty();
  }

  private synchronized Changes takeChanges() {
    Changes taken = changes;
    changes = new Changes();
    return taken;
  }

  /** For a table whose rows are the same, but not the page of them that is asked for. */
  synchronized void turn(String key) {
    update.forgetEntry("data", key);
    changes.turned.add(key);
    touch(key);
  }

  private void touchAndWake(String key) {
    touch(key);
    around.wake().run();
  }

  void forgetRefusals() {
    fields.forEach(
        (key, field) -> {
          if (field.forgetRefusal()) {
            touch(key);
          }
        });
  }

  void draw(Router router) {
    if (!linkChanged && isDrawn()) {
      return;
    }
    Map<String, ChartHandle.Status> statuses = new HashMap<>();
    List<Changes> taken = new ArrayList<>(1);
    // No load lands during a change, so the values and statuses that are read in one fit together.
    store.patch(() -> taken.add(readUnderLock(statuses, router)));
    Changes news = taken.get(0);

    // Tables may be slow, so they are made outside. Data that lands meanwhile is drawn twice.
    for (String key : statuses.keySet()) {
      if (news.values.contains(key)) {
        card(key).forgetRows();
        drawData(key);
      } else if (news.turned.contains(key)) {
        drawData(key);
      }
    }
    statuses.forEach(this::drawStatus);
    boolean apply =
        !store.getPageDefinition().loadOnChange()
            && behind.stream()
                .anyMatch(key -> Sections.shows(section, store.getChartDefinition(key)));
    update.put(
        "can",
        new Abilities(
            around.history().canUndo(store),
            around.history().canRedo(store),
            !dirtyFilters.isEmpty(),
            apply));
  }

  private Changes readUnderLock(Map<String, ChartHandle.Status> statuses, Router router) {
    Changes news = takeChanges();
    if (!news.options.isEmpty() || !cards.keySet().containsAll(news.values)) {
      findNewErrors(news);
      linkChanged = true;
      if (held != Loading.isHeld(store)) {
        held = !held;
        news.all.addAll(cards.keySet());
      }
    }
    if (!tablesOfFilters.isEmpty() && news.values.stream().anyMatch(fields::containsKey)) {
      tablesOfFilters.forEach(news::addValue);
    }
    for (String key : news.all) {
      if (fields.containsKey(key)) {
        drawFilter(key, news.options.contains(key));
      } else if (cards.containsKey(key)) {
        ChartHandle.Status status = card(key).chart().status();
        statuses.put(
            key, held && status == ChartHandle.Status.EMPTY ? ChartHandle.Status.WAITING : status);
      }
    }
    if (linkChanged) {
      linkChanged = false;
      drawLink(router);
    }
    return news;
  }

  /** A validator may read anything, so there is no telling whose verdict a change has turned. */
  private void findNewErrors(Changes news) {
    for (String key : judged) {
      String error = field(key).error(around.incidents()::describe);
      if (!Objects.equals(error, error == null ? errors.remove(key) : errors.put(key, error))) {
        news.all.add(key);
      }
    }
  }

  private void drawFilter(String key, boolean withOptions) {
    Field field = field(key);
    Field.State state = field.state(around.incidents()::describe);
    update.put("filters", key, state);
    include(dirtyFilters, key, state.dirty());
    around.kept().keepUnlessInLink(store, field.filter());
    if (withOptions && field.showsOptions()) {
      update.putLarge("options", key, field.firstChoices());
    }
  }

  private void drawData(String key) {
    faults.remove(key);
    try {
      update.putLarge("data", key, card(key).data());
    } catch (Exception failure) {
      // A @TableFor method may throw a checked exception.
      faults.put(key, around.incidents().describe(failure));
      update.putLarge("data", key, null);
    }
  }

  private void drawStatus(String key, ChartHandle.Status status) {
    include(
        behind, key, status != ChartHandle.Status.READY && status != ChartHandle.Status.LOADING);
    String fault = faults.get(key);
    if (status == ChartHandle.Status.FAILED) {
      fault = card(key).chart().error().map(around.incidents()::describe).orElse(fault);
    }
    boolean failed = fault != null && status != ChartHandle.Status.LOADING;
    update.put(
        "charts",
        key,
        failed ? new Status(ChartHandle.Status.FAILED, fault) : new Status(status, null));
  }

  private void drawLink(Router router) {
    Link link = addresses.current(router);
    update.put("section", section);
    update.put("link", addresses.ofPage(link, section));
    boolean linkSaysAll = !around.stateEdits().touched(store);
    update.put(
        "csvQuery",
        linkSaysAll ? addresses.ofCsv(link, around.visitor().zone()).orElse(null) : null);
  }

  private static void include(Set<String> keys, String key, boolean included) {
    if (included) {
      keys.add(key);
    } else {
      keys.remove(key);
    }
  }

  void close() {
    subscriptions.forEach(Subscription::close);
    around.kept().keepAll(store);
  }
}
