package dev.pagestore.internal.store;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Transaction;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A filter whose value several stores share. The value lies in one cell for them all, so they
 * cannot disagree, whenever each was made and whatever is rolled back. This cell only carries the
 * news to its own store's subscribers.
 */
final class SharedFilterCell extends FilterCell {
  /** What the stores have in common. */
  static final class Common {
    final Cell<@Nullable Object> value;
    final Cell<Provenance> provenance;
    final List<SharedFilterCell> members = new CopyOnWriteArrayList<>();
    boolean pinned;

    Common(Start start) {
      this.value = Cell.<@Nullable Object>lasting(Owner.NOBODY, start.value());
      this.provenance = start.provenance(Owner.NOBODY);
    }
  }

  private record Echo(@Nullable Object before, @Nullable Object after) {}

  final Common common;

  SharedFilterCell(Frame frame, Start start, Common common) {
    super(frame, start, common.provenance);
    this.common = common;
  }

  @Override
  public Cell<@Nullable Object> home() {
    return common.value;
  }

  @Override
  List<SharedFilterCell> twins() {
    return common.members.stream()
        .filter(member -> member != this && !member.frame.lifetime.isClosed())
        .toList();
  }

  @Override
  void move(Transaction change, @Nullable Object before, @Nullable Object value) {
    Echo echo = new Echo(common.value.committed(), value);
    change.writeFor(owner, common.value, value);
    hear(change, echo, before);
    for (SharedFilterCell twin : twins()) {
      change.onBehalfOf(owner, () -> twin.hear(change, echo, before));
    }
  }

  private void hear(Transaction change, Echo echo, @Nullable Object before) {
    change.write(this, echo);
    frame.listener().written(change, key, before);
  }

  @Override
  boolean isPinned() {
    return common.pinned;
  }

  @Override
  void pin(boolean value) {
    common.pinned = value;
  }

  @Override
  public @Nullable Object before(Draft last) {
    return ((Echo) requireNonNull(last.value)).before();
  }

  @Override
  public @Nullable Object after(Draft last) {
    return ((Echo) requireNonNull(last.value)).after();
  }

  @Override
  protected boolean isNews(Draft last) {
    return last.value != last.committed()
        && last.value instanceof Echo echo
        && !spec.isSameChoice(echo.before(), echo.after());
  }
}
