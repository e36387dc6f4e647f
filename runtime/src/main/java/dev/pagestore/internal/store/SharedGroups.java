package dev.pagestore.internal.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The filters that the stores of one {@code Stores} share. Used under their lock. */
public final class SharedGroups {
  private record Name(Class<?> group, String filter) {}

  private final Map<Name, SharedFilterCell.Common> filters = new HashMap<>();

  /** One store's part in them. */
  public final class Membership {
    private final Map<Name, SharedFilterCell> cells = new HashMap<>();

    /** The filters that had a value before this store came. */
    private final List<SharedFilterCell> inherited = new ArrayList<>();

    private Membership() {}

    FilterCell cell(Frame frame, FilterCell.Start start, Class<?> group) {
      Name name = new Name(group, start.rules().spec.key.name);
      SharedFilterCell.Common known = filters.get(name);
      var cell =
          new SharedFilterCell(
              frame, start, known == null ? new SharedFilterCell.Common(start) : known);
      cells.put(name, cell);
      if (known != null) {
        inherited.add(cell);
      }
      return cell;
    }

    /** Joins, and sets the store up. What that writes to an inherited value is ignored. */
    public void join(Runnable setUp) {
      cells.forEach(
          (name, cell) -> {
            filters.putIfAbsent(name, cell.common);
            cell.common.members.add(cell);
          });
      List<SharedFilterCell> held = inherited.stream().filter(cell -> !cell.isPinned()).toList();
      held.forEach(cell -> cell.pin(true));
      try {
        setUp.run();
      } catch (RuntimeException | Error failure) {
        leave();
        cells.forEach(
            (name, cell) -> {
              if (!inherited.contains(cell) && cell.common.members.isEmpty()) {
                filters.remove(name);
              }
            });
        throw failure;
      } finally {
        held.forEach(cell -> cell.pin(false));
      }
    }

    /** Whether the store loads the options of a filter that had a value before it came. */
    public boolean loadsOptionsOfInherited() {
      return inherited.stream().anyMatch(cell -> cell.spec.loadsOptions);
    }

    /** The values stay, for the stores that come later. Needs no lock. */
    public void leave() {
      cells.values().forEach(cell -> cell.common.members.remove(cell));
    }
  }

  public Membership newMember() {
    return new Membership();
  }
}
