package dev.pagestore.web.internal.socket;

import dev.pagestore.web.Visitor;
import dev.pagestore.web.internal.tab.Farewell;
import dev.pagestore.web.internal.tab.Line;
import dev.pagestore.web.internal.tab.Tab;
import dev.pagestore.web.internal.visit.Incidents;
import jakarta.websocket.CloseReason;
import jakarta.websocket.Endpoint;
import jakarta.websocket.EndpointConfig;
import jakarta.websocket.MessageHandler;
import jakarta.websocket.PongMessage;
import jakarta.websocket.Session;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One tab's WebSocket. It is public only because containers insist. */
public final class Connection extends Endpoint implements Line {
  final Visitor visitor;

  /**
   * Opens when the container has done with the socket, which may be after its close has returned.
   */
  final CountDownLatch gone = new CountDownLatch(1);

  private final Sockets sockets;
  private final Limits limits;
  private final SessionWatch watch;
  private final Tab tab;
  private final Allowance allowance = new Allowance(System.nanoTime());
  private final AtomicBoolean ended = new AtomicBoolean();

  private volatile @Nullable Session session;
  private volatile long heardNanos = System.nanoTime();
  private volatile boolean obeying;
  private volatile boolean sending;
  private @Nullable StringBuilder parts;

  Connection(
      Sockets sockets,
      Limits limits,
      Visitor visitor,
      SessionWatch watch,
      Function<Line, Tab> tab) {
    this.sockets = sockets;
    this.limits = limits;
    this.visitor = visitor;
    this.watch = watch;
    this.tab = tab.apply(this);
  }

  @Override
  public void onOpen(Session opened, EndpointConfig config) {
    session = opened;
    // In parts, since Tomcat would give every socket a buffer of the largest whole message.
    opened.addMessageHandler(String.class, (MessageHandler.Partial<String>) this::receive);
    opened.addMessageHandler(
        ByteBuffer.class,
        (MessageHandler.Partial<ByteBuffer>)
            (bytes, last) -> hangUp(Farewell.BAD_MESSAGE, "Only text is understood."));
    opened.addMessageHandler(
        PongMessage.class,
        (MessageHandler.Whole<PongMessage>) pong -> heardNanos = System.nanoTime());
    // The container's own time-outs only clear away a socket whose closing is never answered.
    opened.setMaxIdleTimeout(Math.max(limits.silence().multipliedBy(2).toMillis(), 60_000));
    opened.getAsyncRemote().setSendTimeout(opened.getMaxIdleTimeout());
    sockets.admit(this);
    watch.add(this);
    if (ended.get()) {
      end();
    }
  }

  private void receive(String part, boolean last) {
    heardNanos = System.nanoTime();
    if (ended.get()) {
      return;
    } else if ((parts == null ? 0 : parts.length()) + part.length() > Limits.MESSAGE_CHARS) {
      parts = null;
      hangUp(
          Farewell.TOO_BIG,
          "That is too much text. The limit is " + Limits.MESSAGE_CHARS / 1024 + " KiB at a time.");
      return;
    } else if (!last) {
      parts = (parts == null ? new StringBuilder() : parts).append(part);
      return;
    }
    String message = parts == null ? part : parts.append(part).toString();
    parts = null;
    if (!allowance.spend(heardNanos)) {
      hangUp(
          Farewell.TOO_MANY_MESSAGES,
          "Too many changes. The limit is " + Limits.MESSAGES_PER_SECOND + " a second.");
      return;
    }
    obeying = true;
    try {
      tab.receive(message);
    } finally {
      heardNanos = System.nanoTime();
      obeying = false;
    }
  }

  /** No pong is read while a command is obeyed, so that is no silence. */
  void checkPulse() {
    Session open = session;
    if (!obeying && System.nanoTime() - heardNanos > limits.silence().toNanos()) {
      hangUp(Farewell.GOING_AWAY, "No answer to pings.");
    } else if (open != null && !sending) {
      try {
        open.getAsyncRemote().sendPing(ByteBuffer.allocate(0));
      } catch (IOException | RuntimeException broken) {
        hangUp(Farewell.GOING_AWAY, "A ping could not be sent.");
      }
    }
  }

  @Override
  public void send(String message, Runnable sent) {
    Session open = session;
    if (open == null || ended.get()) {
      return;
    }
    sending = true;
    try {
      open.getAsyncRemote()
          .sendText(
              message,
              result -> {
                sending = false;
                if (result.isOK()) {
                  sent.run();
                } else {
                  hangUp(Farewell.GOING_AWAY, "A message could not be sent.");
                }
              });
    } catch (IllegalStateException closedMeanwhile) {
      hangUp(Farewell.GOING_AWAY, "A message could not be sent.");
    }
  }

  @Override
  public void soon(Runnable task) {
    sockets.soon(task);
  }

  @Override
  public void aside(Runnable task) {
    sockets.aside(task);
  }

  @Override
  public void hangUp(Farewell why, String words) {
    Session open = session;
    if (!ended.getAndSet(true) && open != null) {
      // Closing writes to the socket, which waits if the browser has stopped reading.
      sockets.aside(() -> close(open, new CloseReason(why::code, words)));
      end();
    }
  }

  private static void close(Session session, CloseReason reason) {
    try {
      session.close(reason);
    } catch (IOException | RuntimeException alreadyGone) {
      Incidents.LOG.log(System.Logger.Level.DEBUG, "A socket did not close cleanly.", alreadyGone);
    }
  }

  @Override
  public void onClose(Session closed, CloseReason reason) {
    ended.set(true);
    gone.countDown();
    end();
  }

  @Override
  public void onError(Session broken, Throwable failure) {
    // Browsers and networks go away all the time.
    Incidents.LOG.log(System.Logger.Level.DEBUG, "A socket broke.", failure);
    hangUp(Farewell.GOING_AWAY, "The connection broke.");
  }

  private void end() {
    tab.close();
    watch.remove(this);
    sockets.forget(this);
  }
}
