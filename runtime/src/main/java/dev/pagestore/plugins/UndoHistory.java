package dev.pagestore.plugins;

import dev.pagestore.Change;
import dev.pagestore.PageStore;
import dev.pagestore.StorePlugin;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Undo and redo of filters and state. One instance keeps a separate history for each store that it
 * is installed in, and keeps none of them alive.
 *
 * <p>A step is one change, with all that its hooks did. What plugins do to a new store is no step.
 * Nor is what a load does: a value repaired when options arrive joins the step that changed its
 * parent. Charts are not recorded; undo and redo run hooks and start loads as any bulk set does. A
 * change of a shared group is a step only in the store that was written, and the new days of a
 * relative range are none.
 *
 * <p>Every method throws {@link IllegalArgumentException} for a store made without this plugin.
 */
public final class UndoHistory implements StorePlugin {
  private static final Set<String> NO_CHOICES =
      Set.of(
          "install",
          "loadData",
          "loadChanged",
          "loadChart",
          "reloadChart",
          "loadOptions",
          "setActive");

  private final int maxSteps;
  private final Map<PageStore, Steps> histories = Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * Makes the plugin.
   *
   * @param maxSteps how many steps of each store can be undone; at least one
   */
  public UndoHistory(int maxSteps) {
    if (maxSteps < 1) {
      throw new IllegalArgumentException("maxSteps must be positive, but is " + maxSteps + ".");
    }
    this.maxSteps = maxSteps;
  }

  /** Whether somebody chose the change's values, rather than a plugin or a load. */
  static boolean isChoice(Change change) {
    return !change.isFromLoad() && !NO_CHOICES.contains(change.action());
  }

  @Override
  public void install(PageStore store) {
    Steps steps = new Steps(store, maxSteps);
    histories.put(store, steps);
    store.onCommit(steps::record);
    store.onClose(steps::clear);
  }

  /**
   * Takes the last step back, as one change named {@code "undo"}.
   *
   * @param store the store
   * @return false if there was nothing to undo
   */
  public boolean undo(PageStore store) {
    return stepsOf(store).take(store, true);
  }

  /**
   * Takes the last undone step again, as one change named {@code "redo"}.
   *
   * @param store the store
   * @return false if there was nothing to redo
   */
  public boolean redo(PageStore store) {
    return stepsOf(store).take(store, false);
  }

  /**
   * {@return whether there is a step to undo} It is up to date when subscribers are called.
   *
   * @param store the store
   */
  public boolean canUndo(PageStore store) {
    return stepsOf(store).hasAny(true);
  }

  /**
   * {@return whether there is a step to redo} It is up to date when subscribers are called.
   *
   * @param store the store
   */
  public boolean canRedo(PageStore store) {
    return stepsOf(store).hasAny(false);
  }

  /**
   * Forgets a store's steps: after opening the first link, say. Subscribers do not hear of it.
   *
   * @param store the store
   */
  public void clear(PageStore store) {
    stepsOf(store).clear();
  }

  private Steps stepsOf(PageStore store) {
    Steps steps = histories.get(store);
    if (steps == null) {
      throw new IllegalArgumentException(
          store.getPageDefinition().key()
              + ": this UndoHistory is not among the plugins of the store's options.");
    }
    return steps;
  }
}
