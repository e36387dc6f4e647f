package dev.pagestore.internal.load;

import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.Loader;

/**
 * What calls ask to have loaded.
 *
 * @param page whether all options and active charts are to be up to date
 * @param afresh whether all of those are to run, whatever their inputs
 * @param targets single loaders that are to be up to date
 * @param again those of the targets that are to run, whatever their inputs
 */
record Wish(boolean page, boolean afresh, IndexSet targets, IndexSet again) {
  static final Wish NOTHING = new Wish(false, false, IndexSet.NONE, IndexSet.NONE);
  static final Wish CHANGED = new Wish(true, false, IndexSet.NONE, IndexSet.NONE);
  static final Wish EVERYTHING = new Wish(true, true, IndexSet.NONE, IndexSet.NONE);

  static Wish of(Loader target, boolean again) {
    return new Wish(false, false, target.alone, again ? target.alone : IndexSet.NONE);
  }

  Wish and(Wish other) {
    return new Wish(
        page || other.page,
        afresh || other.afresh,
        targets.plus(other.targets),
        again.plus(other.again));
  }
}
