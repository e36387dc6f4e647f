package dev.pagestore.processor.check;

import dev.pagestore.processor.model.ChartModel;
import dev.pagestore.processor.model.FilterModel;
import dev.pagestore.processor.model.PageIdentity;
import dev.pagestore.processor.model.PageModel;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.model.Widget;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Wording;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks a page's model. */
public final class PageCheck {
  private static final Pattern SEGMENT = Pattern.compile("[\\p{L}\\p{Nd}\\-_.~$]+");

  /** Each takes up to four of a class file's 65,535 constants. */
  private static final int MOST_LITERALS = 10_000;

  private final PageModel page;
  private final Report report;
  private final String name;

  private PageCheck(PageModel page, Report report) {
    this.page = page;
    this.report = report;
    this.name = page.identity().name();
  }

  public static void check(PageModel page, Report report) {
    PageCheck check = new PageCheck(page, report);
    check.identity();
    check.texts();
    check.size();
    new NameCheck(page, report).check();
    page.filters().forEach(filter -> new FilterCheck(page, filter, report).check());
    new MethodCheck(page, report).check();
    new InputCheck(page, report).check();
  }

  private void identity() {
    PageIdentity identity = page.identity();
    if (!identity.hasValidKey()) {
      report.add(identity.key().site(), Mistake.INVALID_PAGE_KEY, name, identity.key().quoted());
    }
    requireText(identity.title(), "title", name);
    if (identity.routeName() != null) {
      requireText(identity.routeName(), "routeName", name);
    }
    Text path = identity.routePath();
    if (path != null) {
      faultOf(path.value())
          .ifPresent(
              fault -> report.add(path.site(), Mistake.INVALID_ROUTE, name, path.quoted(), fault));
    }
  }

  private static Optional<String> faultOf(String path) {
    if (path.startsWith("/") || path.endsWith("/")) {
      return Optional.of(path.startsWith("/") ? "starts with a slash" : "ends with a slash");
    }
    for (String segment : path.split("/", -1)) {
      if (segment.isEmpty()) {
        return Optional.of("has an empty segment");
      }
      if (segment.equals(".") || segment.equals("..")) {
        return Optional.of("has the segment " + Wording.quote(segment) + " that browsers remove");
      }
      if (!SEGMENT.matcher(segment).matches()) {
        return Optional.of(
            "has the character "
                + Wording.quote(
                    Character.toString(SEGMENT.matcher(segment).replaceAll("").codePointAt(0))));
      }
    }
    return Optional.empty();
  }

  private void texts() {
    props(page.widget(), name);
    for (FilterModel filter : page.filters()) {
      String owner = "the " + filter.key().describe();
      requireText(filter.label(), "label", owner);
      props(filter.widget(), owner);
      filter.formerly().forEach(former -> requireText(former, "former key", owner));
      for (FilterModel.Option option : filter.options()) {
        // An option such as "" may go without a label; only one that is written out must say
        // something.
        if (!option.label().equals(option.key())) {
          requireText(
              option.label(), "label", "the option " + option.key().quoted() + " of " + owner);
        }
      }
    }
    for (ChartModel chart : page.charts()) {
      requireText(chart.title(), "title", "the " + chart.key().describe());
      props(chart.widget(), "the " + chart.key().describe());
    }
  }

  private void props(Widget widget, String owner) {
    Set<String> names = new HashSet<>();
    for (Widget.Prop prop : widget.props()) {
      if (prop.name().value().isBlank()) {
        report.add(prop.name().site(), Mistake.BLANK_TEXT, "name of a prop", owner);
      } else if (!names.add(prop.name().value())) {
        report.add(prop.name().site(), Mistake.DUPLICATE_PROP, prop.name().quoted(), owner);
      }
    }
  }

  private void requireText(Text text, String what, String owner) {
    if (text.value().isBlank()) {
      report.add(text.site(), Mistake.BLANK_TEXT, what, owner);
    }
  }

  private void size() {
    int literals = page.widget().props().size();
    for (FilterModel filter : page.filters()) {
      literals +=
          filter.options().size()
              + filter.widget().props().size()
              + filter.formerly().size()
              + (filter.defaults() == null ? 0 : filter.defaults().texts().size());
    }
    for (ChartModel chart : page.charts()) {
      literals += chart.widget().props().size();
    }
    if (literals > MOST_LITERALS && !report.has(Mistake.TOO_LARGE)) {
      report.add(
          page.output().origin(),
          Mistake.TOO_LARGE,
          name,
          literals,
          "options, defaults, former keys and props",
          MOST_LITERALS,
          "Load long lists with @OptionsFor.");
    }
  }
}
