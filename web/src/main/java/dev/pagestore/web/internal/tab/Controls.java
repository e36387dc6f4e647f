package dev.pagestore.web.internal.tab;

import dev.pagestore.ChartDefinition;
import dev.pagestore.ChartHandle;
import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.web.internal.chart.Card;
import dev.pagestore.web.internal.chart.TableQuery;
import dev.pagestore.web.internal.filter.Choices;
import dev.pagestore.web.internal.filter.Field;
import dev.pagestore.web.internal.text.Link;
import dev.pagestore.web.internal.text.Mistake;
import dev.pagestore.web.internal.visit.Loading;
import dev.pagestore.web.internal.visit.Visit;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** All that a browser can do to the open page. */
@SuppressWarnings("FutureReturnValueIgnored") // Each card shows the outcome of its own load.
final class Controls {
  /** A shorter value cannot add much to a link. */
  private static final int LONG_VALUE = 100;

  private record Found(String key, String text, int offset, List<Choices.Item> items, int total) {}

  private final Screen screen;
  private final PageStore store;
  private final PageDefinition page;
  private final Visit visit;
  private final Surroundings around;

  Controls(Screen screen, Visit visit, Surroundings around) {
    this.screen = screen;
    this.store = screen.store;
    this.page = store.getPageDefinition();
    this.visit = visit;
    this.around = around;
  }

  void obey(Command command) throws Exception {
    switch (command.text("do")) {
      case "set" -> edit(command.text("key"), command::texts);
      case "type" ->
          edit(command.text("key"), () -> screen.field(command.text("key")).read(command.texts()));
      case "pick" -> pick(command.text("key"), command.text("text"));
      case "search" -> search(command.text("key"), command.text("text"), command.offset());
      case "table" -> turnTable(command);
      case "section" -> showSection(command.text("name"));
      case "reload" -> reload(screen.card(command.text("key")));
      case "apply" -> apply();
      case "reset" -> editAll(store::initializeDefaults);
      case "undo" -> editAll(() -> around.history().undo(store));
      case "redo" -> editAll(() -> around.history().redo(store));
      case "action" -> act(command.text("name"));
      case "csv" ->
          around.update().reply("csv", screen.card(command.text("key")).csv(command.offset()));
      default -> throw new Command.Malformed();
    }
  }

  private void edit(String key, Supplier<List<String>> texts) {
    Field field = screen.field(key);
    field.forgetRefusal();
    screen.touch(key);
    // The input shows what was typed, which may be another way to write the same value.
    around.update().forgetEntry("filters", key);
    try {
      set(field, texts.get());
    } catch (Mistake refusal) {
      field.refuse(refusal);
    }
    updateOptions();
  }

  private void set(Field field, List<String> texts) {
    if (texts.size() <= 1 && String.join("", texts).length() < LONG_VALUE) {
      field.set(texts);
      return;
    }
    store.patch(
        "set " + field.filter().definition().key(),
        () -> {
          field.set(texts);
          if (store.toQuery().length() > Link.LONGEST_QUERY) {
            throw new Mistake("that is more than a link can hold.");
          }
        });
  }

  private void pick(String chart, String text) {
    String key = screen.card(chart).clickedFilter();
    if (key != null) {
      edit(key, () -> screen.field(key).toggled(text));
    }
  }

  private void editAll(Runnable change) {
    screen.forgetRefusals();
    change.run();
    updateOptions();
  }

  /** Behind an Apply button nothing loads by itself, but a child's options follow its parent. */
  private void updateOptions() {
    if (!page.loadOnChange()) {
      Loading.options(store);
    }
  }

  private void apply() {
    if (Loading.isHeld(store)) {
      throw new Mistake("Correct the marked filter first.");
    }
    store.loadChanged();
  }

  private void search(String key, String text, int offset) {
    Choices found = screen.field(key).search(text, offset);
    around.update().reply("found", new Found(key, text, offset, found.items(), found.total()));
  }

  private void turnTable(Command command) {
    String key = command.text("key");
    String search = Objects.requireNonNullElse(command.optionalText("search"), "");
    screen
        .card(key)
        .ask(
            new TableQuery(
                command.optionalText("sort"),
                command.flag("descending"),
                search,
                command.offset()));
    screen.turn(key);
  }

  private void showSection(String name) {
    String before = screen.section();
    store.patch(
        "section",
        () -> {
          screen.show(Sections.show(store, name));
          if (page.loadOnChange() || Loading.isHeld(store)) {
            return;
          }
          for (ChartDefinition chart : page.charts()) {
            if (Sections.shows(screen.section(), chart) && !Sections.shows(before, chart)) {
              store.chart(chart.key()).load();
            }
          }
        });
  }

  /** A timer must not apply filters that are invalid, or still waiting for the Apply button. */
  private void reload(Card card) {
    ChartHandle<?> chart = card.chart();
    ChartHandle.Status status = chart.status();
    boolean waits =
        page.loadOnChange()
            ? status == ChartHandle.Status.WAITING
            : status == ChartHandle.Status.STALE || Loading.isHeld(store);
    if (!waits) {
      if (!chart.isLoading()) {
        visit.forgetRequests();
      }
      card.keepOffset();
      chart.reload();
    }
  }

  private void act(String name) throws Exception {
    if (PageLayout.buttons(page).stream().noneMatch(button -> button.name().equals(name))) {
      throw new Mistake("This page has no button " + Mistake.quote(name) + ".");
    }
    // What an action writes to a database is not in the answers that were cached before it.
    visit.forgetRequests();
    page.runMarkedAction(store, name);
    updateOptions();
  }
}
