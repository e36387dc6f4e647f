package dev.pagestore.internal.page;

import dev.pagestore.RequestCache;
import dev.pagestore.internal.change.Scope;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.definition.Group;
import dev.pagestore.internal.load.Loads;
import dev.pagestore.internal.run.LoaderCode;
import dev.pagestore.internal.run.RunSettings;
import dev.pagestore.internal.run.Runner;
import dev.pagestore.internal.store.Cells;
import dev.pagestore.internal.store.ChartCell;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.KeyCell;
import dev.pagestore.internal.store.PageCode;
import dev.pagestore.internal.store.Query;
import dev.pagestore.internal.store.Readings;
import dev.pagestore.internal.store.SharedGroups;
import dev.pagestore.internal.store.Validity;
import dev.pagestore.internal.store.Writes;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The inside of one store. */
public final class StoreParts {
  /**
   * What a store is given.
   *
   * @param family null for a store that is made alone
   */
  public record Setting(
      Scope scope,
      @Nullable Family<?> family,
      Clock clock,
      RunSettings runs,
      @Nullable RequestCache cache) {}

  public final Frame frame;
  public final Cells cells;
  public final Readings readings;
  public final Validity validity;
  public final Query query;
  public final Runner runner;
  public final Loads loads;
  private final SharedGroups.@Nullable Membership shared;

  public <C extends PageCode & LoaderCode> StoreParts(Blueprint page, C code, Setting setting) {
    Family<?> family = setting.family();
    boolean shares = page.groups.values().stream().anyMatch(Group::shared);
    this.shared = family != null && shares ? family.groups.newMember() : null;
    this.frame = new Frame(page, setting.scope(), code, setting.clock());
    this.cells = new Cells(frame, shared);
    this.readings = new Readings(frame, cells);
    this.validity = new Validity(frame, cells, readings);
    this.query = new Query(frame, cells);
    this.runner = new Runner(frame, readings, code, setting.runs(), setting.cache());
    this.loads = new Loads(frame, cells, readings, validity, runner);
  }

  /** Joins the stores that it shares groups with, and runs the plugins' set-up. */
  public void start(Runnable setUp) {
    if (shared == null) {
      setUp.run();
    } else {
      shared.join(setUp);
      if (shared.loadsOptionsOfInherited()) {
        // Those options could replace the value, and making a store must change no other page.
        frame.scope.change("install", loads::forgetEdits);
      }
      frame.lifetime.onClose(shared::leave);
    }
  }

  /** Sets the given values and resets the other cells, as one change. */
  public void setAll(
      String name, Map<KeyCell, @Nullable Object> admitted, List<? extends KeyCell> toReset) {
    frame.change(name, change -> Writes.setAll(change, admitted, toReset));
  }

  public void clearData() {
    frame.change(
        "clearData",
        change -> {
          frame.actions.announce(change, "clearData", List.of());
          clearData(change);
        });
  }

  private void clearData(Transaction change) {
    loads.clear(change);
    cells.charts.forEach(chart -> chart.empty(change));
  }

  public void reset(Transaction change) {
    boolean inUse =
        loads.isLoading() || cells.charts.stream().anyMatch(chart -> chart.value() != null);
    clearData(change);
    cells.filters.forEach(filter -> filter.resetSettings(change));
    loads.forgetOptions(change);
    List<KeyCell> values = new ArrayList<>(cells.filters);
    values.addAll(cells.state);
    Writes.setAll(change, Map.of(), values);
    if (inUse && frame.page.loadOnChange) {
      // Otherwise it would stay blank unless a filter happened to change.
      loads.loadPage(change, false);
    }
  }

  /** Sets every key to its admitted value, and starts no load. */
  public void restore(Transaction change, Map<KeyCell, @Nullable Object> snapshot) {
    Map<KeyCell, @Nullable Object> values = new HashMap<>(snapshot);
    List<ChartCell> unloaded =
        cells.charts.stream().filter(chart -> snapshot.get(chart) == null).toList();
    unloaded.forEach(values::remove);
    Writes.setAll(change, values, List.of());
    unloaded.forEach(chart -> chart.empty(change));
    // A load under way would overwrite the snapshot's charts with those of other filters.
    loads.stop(change);
  }

  public void close(Transaction change) {
    if (!frame.lifetime.isClosed()) {
      loads.stop(change);
      frame.lifetime.close(change);
    }
  }
}
