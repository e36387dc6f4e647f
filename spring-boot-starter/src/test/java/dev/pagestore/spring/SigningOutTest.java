package dev.pagestore.spring;

import static com.google.common.truth.Truth.assertThat;
import static org.springframework.security.config.Customizer.withDefaults;

import java.util.concurrent.CompletableFuture;
import org.apache.catalina.Context;
import org.apache.catalina.Session;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.boot.web.embedded.tomcat.TomcatWebServer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.session.SessionRegistry;
import org.springframework.security.core.session.SessionRegistryImpl;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

class SigningOutTest {
  private static final String SIGNED_OUT = "You have been signed out.";
  private static final String STOPPING = "The server is stopping.";

  @EnableAutoConfiguration
  @Import(Users.class)
  static class WithSessions {
    @Bean
    DashboardFactory dashboard() {
      return Pages.factory();
    }

    @Bean
    SessionRegistry sessions() {
      return new SessionRegistryImpl();
    }

    @Bean
    SecurityFilterChain rules(HttpSecurity http, SessionRegistry registry) throws Exception {
      return signedIn(http)
          .sessionManagement(sessions -> sessions.maximumSessions(-1).sessionRegistry(registry))
          .build();
    }
  }

  @EnableAutoConfiguration
  @Import(Users.class)
  static class Stateless {
    @Bean
    DashboardFactory dashboard() {
      return Pages.factory();
    }

    /** Logging out comes before HTTP Basic, so it takes a controller's way to know the user. */
    @Bean
    SecurityFilterChain rules(HttpSecurity http) throws Exception {
      return signedIn(http)
          .sessionManagement(
              sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
          .build();
    }

    @Bean
    RouterFunction<ServerResponse> leave() {
      return RouterFunctions.route()
          .POST(
              "/leave",
              request -> {
                request.servletRequest().logout();
                return ServerResponse.noContent().build();
              })
          .build();
    }
  }

  private static HttpSecurity signedIn(HttpSecurity http) throws Exception {
    return http.authorizeHttpRequests(requests -> requests.anyRequest().authenticated())
        .httpBasic(withDefaults())
        .csrf(csrf -> csrf.ignoringRequestMatchers("/logout", "/leave"));
  }

  @Test
  void howeverASessionEndsItsTabsCloseAndNoOthers() throws Exception {
    CompletableFuture<String> staying;
    try (Site site = Site.start(WithSessions.class, "pagestore.heartbeat=1s")) {
      staying = site.client("clerk").openTab();

      Site.Client leaving = site.client("clerk");
      CompletableFuture<String> first = leaving.openTab();
      CompletableFuture<String> second = leaving.openTab();
      leaving.post("/logout");
      assertThat(first.join()).isEqualTo(SIGNED_OUT);
      assertThat(second.join()).isEqualTo(SIGNED_OUT);

      Site.Client idle = site.client("clerk");
      CompletableFuture<String> timedOut = idle.openTab();
      containerSession(site, idle.sessionId()).expire();
      assertThat(timedOut.join()).isEqualTo(SIGNED_OUT);

      Site.Client barred = site.client("clerk");
      CompletableFuture<String> expired = barred.openTab();
      site.beans()
          .getBean(SessionRegistry.class)
          .getSessionInformation(barred.sessionId())
          .expireNow();
      assertThat(expired.join()).isEqualTo(SIGNED_OUT);
    }
    assertThat(staying.join()).isEqualTo(STOPPING);
  }

  @Test
  void withoutSessionsLoggingOutClosesAllOfThatUsersTabs() {
    CompletableFuture<String> staying;
    try (Site site = Site.start(Stateless.class)) {
      staying = site.client("manager").openTab();
      CompletableFuture<String> leaving = site.client("clerk").openTab();

      assertThat(site.client("clerk").post("/leave").statusCode()).isEqualTo(204);

      assertThat(leaving.join()).isEqualTo(SIGNED_OUT);
    }
    assertThat(staying.join()).isEqualTo(STOPPING);
  }

  private static Session containerSession(Site site, String id) throws Exception {
    var server = (TomcatWebServer) ((WebServerApplicationContext) site.beans()).getWebServer();
    return ((Context) server.getTomcat().getHost().findChildren()[0]).getManager().findSession(id);
  }
}
