package dev.pagestore.internal.load;

import java.util.ArrayList;
import java.util.List;

/**
 * Holds a load's futures back while its results are still being announced. Charts land on several
 * threads, and one may be telling subscribers of another's; whoever joins the load expects them to
 * have heard.
 */
final class Holdback {
  private int announcing;
  private List<Runnable> heldBack = List.of();

  synchronized void enter() {
    announcing++;
  }

  void leave() {
    List<Runnable> due;
    synchronized (this) {
      if (--announcing > 0) {
        return;
      }
      due = heldBack;
      heldBack = List.of();
    }
    due.forEach(Runnable::run);
  }

  void afterwards(Runnable task) {
    synchronized (this) {
      if (announcing > 0) {
        heldBack = new ArrayList<>(heldBack);
        heldBack.add(task);
        return;
      }
    }
    task.run();
  }
}
