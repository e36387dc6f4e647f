package dev.pagestore.web.internal.socket;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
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

  /**
   * Returns the watch of the container's own session; without one, a watch that never ends. A
   * session that a wrapper keeps in a database would store the watch, and never tell it anything.
   */
  static SessionWatch of(HttpServletRequest request) {
    HttpServletRequest bare = request;
    while (bare instanceof HttpServletRequestWrapper wrapper
        && wrapper.getRequest() instanceof HttpServletRequest inner) {
      bare = inner;
    }
    return in(bare.getSession(false));
  }

  private static synchronized SessionWatch in(@Nullable HttpSession session) {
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
