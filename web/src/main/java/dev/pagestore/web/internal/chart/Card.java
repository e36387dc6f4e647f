package dev.pagestore.web.internal.chart;

import dev.pagestore.ChartHandle;
import dev.pagestore.FilterHandle;
import dev.pagestore.PageStore;
import dev.pagestore.Table;
import dev.pagestore.web.internal.text.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One chart as one tab sees it. */
public final class Card {
  /** More points than these make a browser crawl, and outnumber its pixels. */
  private static final int MOST_ROWS = 20_000;

  /**
   * What a widget draws. The components from the offset on are for a table alone.
   *
   * @param total how many rows the chart has, of which these may be some
   * @param picks for each row, what a click on it sets
   */
  public record Data(
      String widget,
      Map<String, String> props,
      List<Column> columns,
      List<List<@Nullable Object>> rows,
      int total,
      @Nullable List<@Nullable String> picks,
      @Nullable Integer offset,
      @Nullable Integer matched,
      @Nullable String sort,
      @Nullable Boolean descending,
      @Nullable String search) {}

  private final PageStore store;
  private final ChartHandle<?> chart;
  private final Props props;
  private final Locale locale;
  private final CardLayout layout;
  private @Nullable Mistake mistake;
  private @Nullable Paging paging;
  private @Nullable Table table;
  private @Nullable Table download;
  private List<@Nullable Object> samples = List.of();
  private List<Column> columns = List.of();
  private @Nullable Drawing drawing;
  private boolean keepsOffset;

  /** The predicate says whether the application has a script for a widget. */
  public Card(PageStore store, String key, Locale locale, Predicate<String> hasScript) {
    this.store = store;
    this.chart = store.chart(key);
    this.props = new Props(chart.definition().props());
    this.locale = locale;
    CardLayout checked;
    try {
      checked = CardLayout.of(chart.definition());
      check(hasScript);
    } catch (Mistake found) {
      mistake = found;
      checked = CardLayout.of(chart.definition(), 12, 0);
    }
    this.layout = checked;
  }

  private void check(Predicate<String> hasScript) {
    String widget = chart.definition().component();
    if (!widget.isEmpty() && !Drawing.BUILT_IN.contains(widget) && !hasScript.test(widget)) {
      throw Mistake.noWidget(widget);
    }
    String filter = props.optional("onClick");
    if (filter != null && !store.getFilterKeys().contains(filter)) {
      throw new Mistake("\"onClick\" names \"" + filter + "\", which is no filter of this page.");
    }
  }

  public ChartHandle<?> chart() {
    return chart;
  }

  public CardLayout layout() {
    return layout;
  }

  /** The key of the filter that a click sets. */
  public @Nullable String clickedFilter() {
    return mistake == null ? props.optional("onClick") : null;
  }

  public void ask(TableQuery query) {
    paging().ask(query);
    keepsOffset |= table == null;
  }

  /** Has the next data leave a table on its page, as a refresh should. */
  public void keepOffset() {
    keepsOffset = true;
  }

  /** To be called when the chart's data has changed. */
  public void forgetRows() {
    table = null;
    if (paging != null) {
      paging.forgetRows(keepsOffset);
    }
    keepsOffset &= chart.get() == null;
  }

  /**
   * Returns null without data. Throws a {@link Mistake}, or what a {@code @TableFor} method does.
   */
  public @Nullable Data data() {
    Object data = chart.get();
    if (mistake != null) {
      throw mistake;
    } else if (data == null) {
      return null;
    }
    Table shown = table == null ? Tables.of(chart) : table;
    Drawing fitted = table == null || drawing == null ? fit(shown, data) : drawing;
    table = shown;

    int total = shown.rows().size();
    if (fitted.widget.equals("table")) {
      Paging.Page page = paging().page(shown, fitted.used());
      TableQuery query = page.query();
      return new Data(
          fitted.widget,
          fitted.props,
          columns(fitted),
          cells(fitted, page.rows()),
          total,
          picks(fitted, page.rows()),
          query.offset(),
          page.matched(),
          query.sort(),
          query.descending(),
          query.search());
    }
    boolean figures = fitted.widget.equals("figures");
    // To an application's own widget, "limit" may mean anything.
    int most =
        Drawing.BUILT_IN.contains(fitted.widget)
            ? props.whole("limit", MOST_ROWS, 1, MOST_ROWS)
            : MOST_ROWS;
    List<List<@Nullable Object>> rows = shown.rows().stream().limit(figures ? 1 : most).toList();
    return new Data(
        fitted.widget,
        fitted.props,
        columns(fitted),
        cells(fitted, rows),
        figures ? rows.size() : total,
        picks(fitted, rows),
        null,
        null,
        null,
        null,
        null);
  }

  /** Returns a piece of the chart's CSV. All pieces are of the data that the first one saw. */
  public CsvPiece csv(int offset) {
    if (offset == 0) {
      if (chart.status() != ChartHandle.Status.READY) {
        throw new Mistake("There is nothing to download until the chart is up to date.");
      }
      download = Tables.of(chart);
    } else if (download == null) {
      throw new Mistake("The download was cut short. Start it again.");
    }
    CsvPiece piece = CsvPiece.of(chart.definition().key(), download, offset);
    if (piece.next() == null) {
      download = null;
    }
    return piece;
  }

  /** A column that has no cell this time keeps its type, so an empty result keeps its widget. */
  private Drawing fit(Table shown, Object data) {
    List<@Nullable Object> found = Column.samples(shown);
    boolean alike = shown.columns().equals(columns.stream().map(Column::name).toList());
    boolean sameTypes = alike;
    for (int i = 0; alike && i < found.size(); i++) {
      Object before = samples.get(i);
      Object now = found.get(i);
      found.set(i, now == null ? before : now);
      sameTypes &=
          now == null || (before != null && Objects.equals(before.getClass(), now.getClass()));
    }
    if (drawing == null || !sameTypes) {
      drawing = null;
      List<Column> described = new ArrayList<>();
      for (String name : shown.columns()) {
        described.add(Column.of(name, found.get(described.size()), props));
      }
      samples = found;
      columns = described;
      boolean single = Tables.isSingle(data) && shown.rows().size() == 1;
      drawing = new Drawing(chart.definition().component(), props, columns, samples, single);
    }
    return drawing;
  }

  private Paging paging() {
    if (paging == null) {
      paging = new Paging(props, locale);
    }
    return paging;
  }

  private List<Column> columns(Drawing fitted) {
    return fitted.used().stream().map(columns::get).toList();
  }

  private static List<List<@Nullable Object>> cells(
      Drawing fitted, List<List<@Nullable Object>> rows) {
    List<Integer> used = fitted.used();
    List<List<@Nullable Object>> wire = new ArrayList<>(rows.size());
    for (List<@Nullable Object> row : rows) {
      List<@Nullable Object> cells = new ArrayList<>(used.size());
      used.forEach(column -> cells.add(Cells.toWire(row.get(column))));
      wire.add(cells);
    }
    return wire;
  }

  private @Nullable List<@Nullable String> picks(
      Drawing fitted, List<List<@Nullable Object>> rows) {
    String key = clickedFilter();
    if (key == null) {
      return null;
    }
    FilterHandle<?, Object> filter = store.filter(key);
    return Picks.of(filter, rows, fitted.picked());
  }
}
