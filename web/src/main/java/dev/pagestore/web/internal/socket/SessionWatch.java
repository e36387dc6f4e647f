package dev.pagestore.web.internal.socket;

import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionBindingListener;
import java.io.Serializable;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Sits in an HTTP session, and signs its tabs out when it ends. A stored copy watches none. */
final class SessionWatch implements HttpSessionBindingListener, Serializable {
  private static final long serialVersionUID = 1;
  private static final String ATTRIBUTE = SessionWatch.class.getName();

  private final transient Set<Connection> connections = ConcurrentHashMap.newKeySet();
  private transient volatile boolean ended;

  /** Returns the session's watch; without a session, one that never ends. */
  static synchronized SessionWatch of(@Nullable HttpSession session) {
    SessionWatch fresh = new SessionWatch();
    try {
      if (session != null && session.getAttribute(ATTRIBUTE) instanceof SessionWatch known) {
        // A copy that has come through a change of session may have ended with the old one.
        if (!known.ended) {
          return known;
        }
      }
      if (session != null) {
        session.setAttribute(ATTRIBUTE, fresh);
      }
    } catch (IllegalStateException invalidated) {
      fresh.ended = true;
    }
    return fresh;
  }

  void add(Connection connection) {
    connections.add(connection);
    if (ended) {
      Sockets.signOut(connection);
    }
  }

  void remove(Connection connection) {
    connections.remove(connection);
  }

  @Override
  public void valueUnbound(HttpSessionBindingEvent event) {
    ended = true;
    connections.forEach(Sockets::signOut);
  }

  private Object readResolve() {
    return new SessionWatch();
  }
}
