package dev.pagestore;

import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.load.LoadCause;
import dev.pagestore.internal.page.StoreParts;
import dev.pagestore.internal.store.KeyCell;
import dev.pagestore.internal.store.NewsCell;
import dev.pagestore.internal.store.Report;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one committed change did to a store. Key sets are in the order of the writes. */
public final class Change {
  private final StoreParts store;
  private final Report report;

  private Change(StoreParts store, Report report) {
    this.store = store;
    this.report = report;
  }

  /** The same object for all who hear of the change. */
  static Change of(StoreParts store, Report report) {
    if (report.face instanceof Change known) {
      return known;
    }
    Change made = new Change(store, report);
    report.face = made;
    return made;
  }

  /** {@return the key of the page that changed} */
  public String pageKey() {
    return store.frame.page.key;
  }

  /** {@return the filters, charts and state whose values changed} */
  public Set<String> keys() {
    return report.keys(NewsCell.Aspect.VALUE);
  }

  /** {@return the filters whose options changed} */
  public Set<String> optionKeys() {
    return report.keys(NewsCell.Aspect.OPTIONS);
  }

  /** {@return the filters whose labels changed} */
  public Set<String> labelKeys() {
    return report.keys(NewsCell.Aspect.LABEL);
  }

  /** {@return the charts, and filters with loaded options, whose loading flag or error changed} */
  public Set<String> statusKeys() {
    return report.keys(NewsCell.Aspect.STATUS);
  }

  /** {@return whether {@code isDataLoading()} or {@code getLoadError()} changed} */
  public boolean loadStatusChanged() {
    return !report.keys(NewsCell.Aspect.PAGE_STATUS).isEmpty();
  }

  /**
   * {@return the name of the outermost call that made the change} That is a setter's or an action's
   * name, a method's such as {@code "applyQuery"}, or the name given to {@code patch}. It is {@code
   * "install"} for what plugins do to a new store, and {@code "load"} for a loader's outcome.
   */
  public String action() {
    return report.change().name;
  }

  /** {@return whether a loader made the change, by its outcome or by writing to the store} */
  public boolean isFromLoad() {
    return LoadCause.of(report.change()).landing() != null || report.change().author != null;
  }

  /**
   * {@return whether filters or state changed here only because another page wrote a group that
   * they share} Such a change starts no load, and is no step to undo on this page.
   */
  public boolean isFromOtherPage() {
    return report.isFromOtherStore();
  }

  /**
   * {@return a key's value before the change}
   *
   * @param key one of {@link #keys()}
   */
  public @Nullable Object before(String key) {
    KeyCell cell = store.cells.named(key);
    return cell.before(draftOf(cell));
  }

  /**
   * {@return a key's value as the change left it; the store may have moved on since}
   *
   * @param key one of {@link #keys()}
   */
  public @Nullable Object after(String key) {
    KeyCell cell = store.cells.named(key);
    return cell.after(draftOf(cell));
  }

  private Draft draftOf(KeyCell cell) {
    Draft draft = report.draftOf(cell);
    if (draft == null) {
      throw new IllegalArgumentException(
          store.frame.about(cell.key + " is not among the keys of this change: " + keys() + "."));
    }
    return draft;
  }

  @Override
  public String toString() {
    return "Change[" + pageKey() + " " + action() + " " + keys() + "]";
  }
}
