package dev.pagestore.web.internal.tab;

import dev.pagestore.web.internal.visit.Application;
import dev.pagestore.web.internal.visit.Caller;
import dev.pagestore.web.internal.visit.Incidents;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a tab is worked on and when its browser is told.
 *
 * <p>Commands come on the container's threads and wait for the lock, which slows a hasty browser.
 * Loads land on other threads, which never wait: they leave word for whoever holds it. One message
 * is under way at a time and the next is made only then, so a slow browser gets fewer.
 */
public final class Tab {

  private final Application application;
  private final Site site;
  private final Caller caller;
  private final Predicate<String> hasScript;
  private final Line line;
  private final Incidents incidents;
  private final Update update = new Update();
  private final ReentrantLock lock = new ReentrantLock();

  private volatile boolean wanted;
  private volatile boolean sending;
  private volatile boolean closed;

  /** Whether the answer to a command is waiting for its loads: quick ones then need no second. */
  private volatile boolean patient;

  /** The number of the command that began the present wait. */
  private volatile long answering;

  // Under the lock.
  private @Nullable Window window;
  private long handled;

  /** The predicate says whether the application has a script for a widget. */
  public Tab(
      Application application, Site site, Caller caller, Predicate<String> hasScript, Line line) {
    this.application = application;
    this.site = site;
    this.incidents = new Incidents(application.isRefusal());
    this.caller = caller;
    this.hasScript = hasScript;
    this.line = line;
  }

  public void receive(String message) {
    lock.lock();
    try {
      if (!closed) {
        asVisitor(() -> obey(message));
      }
    } finally {
      lock.unlock();
    }
    wake();
  }

  private void obey(String message) {
    Command command = new Command(message);
    if (window == null) {
      window = new Window(application, site, caller, hasScript, incidents, update, this::wake);
    }
    window.obey(command);
    update.reply("ack", ++handled);
    if (!patient && window.isLoading()) {
      long awaited = handled;
      answering = awaited;
      patient = true;
      line.soon(() -> losePatience(awaited));
    }
  }

  private void losePatience(long command) {
    if (patient && answering == command) {
      patient = false;
      line.aside(this::wake);
    }
  }

  private void wake() {
    wanted = true;
    answerIfWanted();
  }

  private void answerIfWanted() {
    while (wanted && (closed || !sending) && !lock.isHeldByCurrentThread() && lock.tryLock()) {
      try {
        wanted = false;
        asVisitor(this::answer);
      } finally {
        lock.unlock();
      }
    }
  }

  private void answer() {
    Window open = window;
    if (open == null) {
      return;
    } else if (closed) {
      window = null;
      open.close();
      return;
    } else if (sending) {
      wanted = true;
      return;
    } else if (patient && open.isLoading()) {
      return;
    }
    patient = false;
    open.draw();
    update
        .take()
        .ifPresent(
            message -> {
              sending = true;
              line.send(message, this::sent);
            });
  }

  private void sent() {
    sending = false;
    answerIfWanted();
  }

  private void asVisitor(Runnable work) {
    try {
      caller.context().execute(work);
    } catch (Command.Malformed malformed) {
      line.hangUp(Farewell.BAD_MESSAGE, "The server could not read a message. Reload the page.");
    } catch (Exception | Error failure) {
      // A store passes on a page's checked exceptions as they are.
      line.hangUp(Farewell.BROKEN, incidents.describe(failure));
    }
  }

  /** Closes the stores now or, if a command is being obeyed, as soon as that ends. */
  public void close() {
    closed = true;
    wake();
  }
}
