package dev.pagestore.spring;

import dev.pagestore.web.DashboardServlet;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.session.SessionRepository;

/** Closes the tabs of a session that Spring Session no longer has. */
@ConditionalOnClass(SessionRepository.class)
final class SessionBeans {
  /** Not every repository sends events, and none keeps a session alive because it is read. */
  @Bean
  SessionSweep pagestoreStoredSessions(
      DashboardServlet servlet,
      DashboardProperties properties,
      ObjectProvider<SessionRepository<?>> repositories) {
    SessionRepository<?> repository = repositories.getIfUnique();
    return new SessionSweep(
        servlet,
        properties.heartbeat(),
        repository == null ? null : id -> repository.findById(id) == null);
  }
}
