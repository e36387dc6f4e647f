package dev.pagestore.internal.change;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Passes users' exceptions on as they are, with a note of where they arose. */
public final class Failures {
  private Failures() {}

  /** Throws any exception unwrapped. The result only lets callers write {@code throw}. */
  @SuppressWarnings("unchecked")
  public static <E extends Throwable> RuntimeException rethrow(Throwable failure) throws E {
    throw (E) failure;
  }

  /** The same exception, whose stack trace now also names page and key. */
  public static Throwable from(String origin, Throwable failure) {
    for (Throwable note : failure.getSuppressed()) {
      if (note instanceof Origin && origin.equals(note.getMessage())) {
        return failure;
      }
    }
    failure.addSuppressed(new Origin(origin));
    return failure;
  }

  /** The exception inside the wrappers that futures add. */
  public static Throwable unwrap(Throwable failure) {
    Throwable inner = failure;
    while ((inner instanceof CompletionException || inner instanceof ExecutionException)
        && inner.getCause() != null) {
      inner = inner.getCause();
    }
    return inner;
  }

  public static void log(Throwable failure) {
    String message = "Pagestore caught an exception.";
    for (Throwable note : failure.getSuppressed()) {
      if (note instanceof Origin) {
        message = note.getMessage();
      }
    }
    System.getLogger("dev.pagestore").log(System.Logger.Level.ERROR, message, failure);
  }

  private static final class Origin extends Exception {
    private static final long serialVersionUID = 1;

    Origin(String message) {
      super(message, null, false, false);
    }
  }
}
