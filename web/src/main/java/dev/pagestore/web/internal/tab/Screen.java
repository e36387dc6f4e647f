package dev.pagestore.web.internal.tab;

import dev.pagestore.ChartHandle;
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
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

  /** Why a chart's data cannot be drawn. */
  private final Map<String, String> faults = new HashMap<>();

  private final Map<String, String> errors = new HashMap<>();
  private final Set<String> toDraw = new HashSet<>();
  private final Set<String> behind = new HashSet<>();
  private final Set<String> dirtyFilters = new HashSet<>();

  /** Keys to draw again for a reason that no commit names. Any thread adds to it. */
  private final Set<String> touched = ConcurrentHashMap.newKeySet();

  /** Under the store's lock. */
  private final Changes changes = new Changes();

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
    }
    for (String key : store.getChartKeys()) {
      cards.put(key, new Card(store, key, around.visitor().locale(), around.hasScript()));
      subscriptions.add(store.chart(key).subscribeStatus(status -> touchAndWake(key)));
      if (store.getChartDefinition(key).tableReadsFilters()) {
        tablesOfFilters.add(key);
      }
    }
    changes.values.addAll(fields.keySet());
    changes.values.addAll(cards.keySet());
    changes.options.addAll(fields.keySet());
    subscriptions.add(store.onCommit(changes::add));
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

  void touch(String key) {
    touched.add(key);
  }

  /** For a table whose rows are the same, but not the page of them that is asked for. */
  void turn(String key) {
    update.forgetEntry("data", key);
    toDraw.add(key);
    touched.add(key);
  }

  private void touchAndWake(String key) {
    touched.add(key);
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
    Changes news = new Changes();
    Map<String, ChartHandle.Status> statuses = new HashMap<>();
    // No load lands during a change, so the values and statuses that are read in one fit together.
    store.patch(() -> readUnderLock(news, statuses, router));

    // Tables may be slow, so they are made outside. Data that lands meanwhile is drawn twice.
    for (String key : news.values) {
      if (cards.containsKey(key)) {
        card(key).forgetRows();
        toDraw.add(key);
      }
    }
    toDraw.forEach(this::drawData);
    toDraw.clear();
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

  private void readUnderLock(
      Changes news, Map<String, ChartHandle.Status> statuses, Router router) {
    news.takeFrom(changes);
    for (Iterator<String> keys = touched.iterator(); keys.hasNext(); keys.remove()) {
      news.looks.add(keys.next());
    }
    if (!news.options.isEmpty() || !cards.keySet().containsAll(news.values)) {
      findNewErrors(news);
      linkChanged = true;
      if (held != Loading.isHeld(store)) {
        held = !held;
        news.looks.addAll(cards.keySet());
      }
    }
    if (news.values.stream().anyMatch(fields::containsKey)) {
      news.values.addAll(tablesOfFilters);
    }
    for (String key : news.all()) {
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
  }

  /** A validator may read anything, so there is no telling whose verdict a change has turned. */
  private void findNewErrors(Changes news) {
    fields.forEach(
        (key, field) -> {
          String error = field.error(around.incidents()::describe);
          if (!Objects.equals(error, error == null ? errors.remove(key) : errors.put(key, error))) {
            news.looks.add(key);
          }
        });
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
