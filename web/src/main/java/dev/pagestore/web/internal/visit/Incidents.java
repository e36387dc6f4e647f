package dev.pagestore.web.internal.visit;

import dev.pagestore.web.internal.text.Mistake;
import java.util.HexFormat;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sends failures to the log, and gives a visitor only a reference: a message may hold secrets. */
public final class Incidents {
  public static final System.Logger LOG = System.getLogger("dev.pagestore.web");

  private static final String REFUSED = "You are not allowed to see or do this.";
  private static final int MOST_CAUSES = 20;

  private final Predicate<? super Throwable> refusals;

  /** One failure may be shown on many cards, and reported by the store as well. */
  private final Map<Throwable, String> references = new WeakHashMap<>(2);

  /** The predicate says which exceptions are the application's way to say no. */
  public Incidents(Predicate<? super Throwable> refusals) {
    this.refusals = refusals;
  }

  public boolean isRefusal(Throwable failure) {
    try {
      return Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
          .limit(MOST_CAUSES)
          .anyMatch(refusals);
    } catch (RuntimeException broken) {
      LOG.log(System.Logger.Level.ERROR, "The predicate of refusals(...) threw.", broken);
      return false;
    }
  }

  /** Logs a failure unless it has been, and returns a sentence or two for a visitor. */
  public String describe(Throwable failure) {
    if (failure instanceof Mistake mistake) {
      return mistake.words();
    } else if (isRefusal(failure)) {
      return REFUSED;
    }
    String what =
        failure instanceof TimeoutException ? "It took too long." : "Something went wrong.";
    return what + " " + log(failure);
  }

  /** Logs a failure unless it has been, and returns a sentence that leads to it. */
  public String reference(Throwable failure) {
    return isRefusal(failure) ? REFUSED : log(failure);
  }

  private synchronized String log(Throwable failure) {
    String reference = references.get(failure);
    if (reference == null) {
      reference = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
      references.put(failure, reference);
      LOG.log(
          System.Logger.Level.ERROR, "Dashboard failure, reference " + reference + ".", failure);
    }
    return "The server's log has more under the reference " + reference + ".";
  }
}
