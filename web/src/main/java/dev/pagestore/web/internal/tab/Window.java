package dev.pagestore.web.internal.tab;

import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.plugins.UndoHistory;
import dev.pagestore.web.internal.filter.Typing;
import dev.pagestore.web.internal.text.Link;
import dev.pagestore.web.internal.text.Mistake;
import dev.pagestore.web.internal.visit.Application;
import dev.pagestore.web.internal.visit.Arrival;
import dev.pagestore.web.internal.visit.Caller;
import dev.pagestore.web.internal.visit.Incidents;
import dev.pagestore.web.internal.visit.Loading;
import dev.pagestore.web.internal.visit.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What outlasts a tab's pages: its stores, its menu and its notices. Used under the tab's lock. */
final class Window {
  /** Commands that a browser sends by itself or that only look, and so leave notices standing. */
  private static final Set<String> LOOKS =
      Set.of("ping", "search", "table", "reload", "csv", "inspect");

  private static final int MOST_NOTICES = 10;

  private record Heading(
      String title,
      String note,
      String locale,
      String zone,
      boolean inspector,
      Map<String, String> scripts) {}

  private record MenuItem(String path, String title) {}

  private final Visit visit;
  private final Surroundings surroundings;
  private final Update update;
  private final @Nullable Timeline timeline;
  private final List<String> notices = new ArrayList<>();

  /** For each page that has been entered, its open section. */
  private final Map<String, String> sections = new HashMap<>();

  private @Nullable Screen screen;
  private @Nullable Arrival arrival;
  private boolean menuIsStale = true;
  private boolean inspecting;

  Window(
      Application application,
      Site site,
      Caller caller,
      Predicate<String> hasScript,
      Incidents incidents,
      Update update,
      Runnable wake) {
    UndoHistory history = new UndoHistory(50);
    StateEdits stateEdits = new StateEdits();
    this.update = update;
    this.timeline = site.inspector() ? new Timeline() : null;
    this.visit = new Visit(application, caller, incidents, history, stateEdits);
    this.surroundings =
        new Surroundings(
            caller.visitor(),
            new Typing(caller.visitor().locale(), caller.visitor().zone()),
            hasScript,
            incidents,
            history,
            stateEdits,
            new Kept(update),
            update,
            wake);
    visit.router().subscribe(route -> wake.run());
    update.reply(
        "site",
        new Heading(
            site.title(),
            site.note(),
            caller.visitor().locale().toLanguageTag(),
            caller.visitor().zone().getId(),
            site.inspector(),
            scripts(hasScript)));
  }

  private Map<String, String> scripts(Predicate<String> hasScript) {
    Map<String, String> scripts = new TreeMap<>();
    for (PageDefinition page : visit.pages()) {
      Stream.concat(
              page.charts().stream().map(chart -> chart.component()),
              page.filters().stream().map(filter -> filter.component()))
          .filter(name -> !name.isEmpty() && hasScript.test(name))
          .forEach(name -> scripts.put(name, "custom/" + name + ".js"));
    }
    return scripts;
  }

  boolean isLoading() {
    return screen != null && screen.store.isDataLoading();
  }

  void obey(Command command) {
    String name = command.text("do");
    if (!LOOKS.contains(name)) {
      notices.clear();
      arrival = null;
    }
    switch (name) {
      case "ping" -> {}
      case "open" -> open(command);
      case "inspect" -> inspecting = command.flag("on");
      default -> {
        followRouter();
        menuIsStale |= name.equals("action");
        obeyOnPage(command);
      }
    }
  }

  private void obeyOnPage(Command command) {
    try {
      if (screen != null) {
        new Controls(screen, visit, surroundings).obey(command);
      }
    } catch (Command.Malformed malformed) {
      throw malformed;
    } catch (Exception failure) {
      // An action may throw a checked exception.
      notice(surroundings.incidents().describe(failure));
    }
  }

  private void open(Command command) {
    menuIsStale = true;
    if (sections.isEmpty()) {
      surroundings.kept().handBack(command.kept());
    }
    String address = command.text("link");
    Link link;
    try {
      link = Link.parse(address);
    } catch (Mistake damaged) {
      notice(damaged.words());
      link = Link.parse(address.split("[?#]", 2)[0] + "?");
    }
    PageDefinition page = visit.pageAt(link.path()).orElse(null);
    if (page == null && !link.path().isEmpty()) {
      notice("There is no page at " + Mistake.quote("/" + link.path()) + ".");
    }
    if (page != null && (tryToEnter(page, link) || screen != null)) {
      return;
    }
    List<PageDefinition> menu = visit.menu();
    PageDefinition first = menu.isEmpty() ? visit.pages().get(0) : menu.get(0);
    if (!first.equals(page)) {
      tryToEnter(first, link.path().isEmpty() ? link : new Link("", null));
    }
  }

  private boolean tryToEnter(PageDefinition page, Link link) {
    Map<String, String> shown = new HashMap<>(sections);
    try {
      arrival =
          visit.enter(
              page,
              link,
              store -> {
                String key = store.getPageDefinition().key();
                boolean hasQuery =
                    key.equals(page.key())
                        ? link.query() != null
                        : !visit.router().current().query().isEmpty();
                surroundings.kept().restore(store, hasQuery);
                shown.put(
                    key,
                    Sections.show(
                        store,
                        hasQuery ? link.parameter(Link.SECTION).orElse(null) : shown.get(key)));
                // A guard that only checks would otherwise leave the page blank.
                var unused = Loading.begin(store);
              });
    } catch (Mistake refusal) {
      notice(refusal.words());
      return false;
    } catch (Exception failure) {
      notice("That page could not be opened. " + surroundings.incidents().reference(failure));
      return false;
    } finally {
      // The address bar already shows what was asked for.
      update.forgetEntry("", "link");
      if (screen != null) {
        screen.linkChanged();
      }
    }
    PageStore store = arrival.store();
    show(store, shown.getOrDefault(store.getPageDefinition().key(), ""));
    return true;
  }

  /** An action or a hook may navigate too. */
  private void followRouter() {
    String key = visit.router().current().pageKey();
    if (screen == null || key.equals(screen.store.getPageDefinition().key())) {
      return;
    }
    PageStore store = visit.store(key);
    menuIsStale = true;
    if (visit.mayEnter(store.getPageDefinition())) {
      show(store, Sections.show(store, sections.get(key)));
      store.patch(
          "navigate",
          () -> {
            var unused = Loading.begin(store);
          });
    } else {
      notice("That page is not open to you.");
      PageDefinition back = screen.store.getPageDefinition();
      if (!tryToEnter(back, new Link(back.routePath(), null))) {
        leave();
      }
    }
  }

  private void show(PageStore store, String section) {
    String key = store.getPageDefinition().key();
    if (sections.put(key, section) == null) {
      surroundings.history().clear(store);
    }
    if (screen == null || !screen.store.equals(store)) {
      leave();
      screen = new Screen(store, surroundings, timeline);
    }
    screen.show(section);
  }

  private void leave() {
    if (screen != null) {
      sections.put(screen.store.getPageDefinition().key(), screen.section());
      screen.close();
      screen = null;
    }
  }

  private void notice(String words) {
    if (notices.size() < MOST_NOTICES && !notices.contains(words)) {
      notices.add(words);
    }
  }

  /** Puts what has changed into the update. */
  void draw() {
    followRouter();
    if (menuIsStale) {
      menuIsStale = false;
      update.put(
          "menu",
          visit.menu().stream()
              .map(page -> new MenuItem(Link.encodePath(page.routePath()), page.title()))
              .toList());
    }
    if (screen == null) {
      update.put("page", null);
    } else {
      screen.draw(visit.router());
      if (inspecting && timeline != null) {
        update.put("inspector", timeline.inspect(screen.store));
      }
    }
    List<String> all = new ArrayList<>(notices);
    if (arrival != null) {
      arrival.problems().forEach(problem -> all.add("Part of this link was ignored. " + problem));
    }
    update.put("notices", all);
  }

  void close() {
    visit.close();
  }
}
