package dev.pagestore.spring;

import dev.pagestore.web.DashboardServlet;
import java.security.Principal;
import java.util.Optional;
import org.springframework.context.ApplicationListener;
import org.springframework.security.authentication.event.LogoutSuccessEvent;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/**
 * Closes a user's tabs as they log out, whether or not that ends a session. Tabs that are known to
 * belong to another of their sessions stay open, as that session stays signed in.
 */
record Logouts(DashboardServlet servlet) implements ApplicationListener<LogoutSuccessEvent> {
  @Override
  public void onApplicationEvent(LogoutSuccessEvent logout) {
    String user = logout.getAuthentication().getName();
    Optional<String> session =
        RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
            ? Optional.ofNullable(current.getRequest().getRequestedSessionId())
            : Optional.empty();
    servlet.closeTabs(
        visitor ->
            visitor.principal().map(Principal::getName).filter(user::equals).isPresent()
                && (session.isEmpty()
                    || visitor.sessionId().isEmpty()
                    || visitor.sessionId().equals(session)));
  }
}
