package dev.pagestore.web;

import java.security.Principal;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;

/**
 * Who opened a tab or asked for a download, as things stood at that request. Any thread may read
 * it. Later releases may add methods, with defaults.
 */
public interface Visitor {
  /** {@return the user whom the container or a filter has signed in} */
  Optional<Principal> principal();

  /**
   * {@return whether the user has a role}
   *
   * @param role the role's name
   * @throws IllegalStateException if {@link DashboardBuilder#roles} does not cover it
   */
  boolean hasRole(String role);

  /** {@return the browser's language and region} */
  Locale locale();

  /** {@return the browser's time zone; the server's if the request does not say} */
  ZoneId zone();

  /** {@return the id of the request's HTTP session, if it had one} A dashboard starts none. */
  Optional<String> sessionId();
}
