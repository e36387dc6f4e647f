package dev.pagestore.web.internal.visit;

import dev.pagestore.web.internal.text.Mistake;
import java.util.HexFormat;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeoutException;

/** Sends failures to the log, and gives a visitor only a reference: a message may hold secrets. */
public final class Incidents {
  public static final System.Logger LOG = System.getLogger("dev.pagestore.web");

  /** One failure may be shown on many cards, and reported by the store as well. */
  private final Map<Throwable, String> references = new WeakHashMap<>(2);

  /** Logs a failure unless it has been, and returns a sentence or two for a visitor. */
  public String describe(Throwable failure) {
    if (failure instanceof Mistake mistake) {
      return mistake.words();
    }
    String what =
        failure instanceof TimeoutException ? "It took too long." : "Something went wrong.";
    return what + " " + reference(failure);
  }

  /** Logs a failure unless it has been, and returns a sentence that leads to it. */
  public synchronized String reference(Throwable failure) {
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
