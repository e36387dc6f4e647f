package dev.pagestore.web.internal.tab;

/** The way to one browser. No method blocks. */
public interface Line {
  /** Sends a message, and runs the task when it has left. One is under way at a time. */
  void send(String message, Runnable sent);

  /** Runs a quick task after about as long as a person takes to notice a delay. */
  void soon(Runnable task);

  /** Runs a task that may be slow on another thread. */
  void aside(Runnable task);

  /** Ends the connection, with a sentence of at most 123 bytes for the visitor. */
  void hangUp(Farewell why, String words);
}
