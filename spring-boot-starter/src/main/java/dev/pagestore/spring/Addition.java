package dev.pagestore.spring;

import dev.pagestore.StoreOptions;
import dev.pagestore.web.DashboardServlet;
import java.util.concurrent.Executor;

/** What an optional library adds to the dashboard. Only an addition names that library's types. */
interface Addition {
  default void applyTo(DashboardServlet.Builder servlet) {}

  /** Is called for each tab, page request and download. */
  default void applyTo(StoreOptions.Builder options) {}

  /** Returns what runs a task at once, with what this thread has bound now. */
  default Executor capture() {
    return Runnable::run;
  }
}
