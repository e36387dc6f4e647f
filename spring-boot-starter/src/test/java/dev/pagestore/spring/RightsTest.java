package dev.pagestore.spring;

import static com.google.common.truth.Truth.assertThat;
import static org.springframework.security.config.Customizer.withDefaults;
import static org.springframework.security.web.access.IpAddressAuthorizationManager.hasIpAddress;

import dev.pagestore.web.Visitor;
import jakarta.servlet.DispatcherType;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchyImpl;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;

/** No rule here matches a download's own address, so only its page's rule can refuse one. */
class RightsTest {
  private static final AtomicReference<Visitor> lastVisitor = new AtomicReference<>();
  private static Site site;

  @EnableAutoConfiguration
  @Import(Users.class)
  static class Application {
    @Bean
    DashboardFactory dashboard() {
      return (options, visitor) -> {
        lastVisitor.set(visitor);
        return Pages.factory().create(options, visitor);
      };
    }

    @Bean
    static RoleHierarchy hierarchy() {
      return RoleHierarchyImpl.fromHierarchy("ROLE_OWNER > ROLE_MANAGER");
    }

    @Bean
    @Order(1)
    SecurityFilterChain partners(HttpSecurity http) throws Exception {
      return http.securityMatcher(
              PathPatternRequestMatcher.withDefaults().matcher("/dashboard/partners/zürich"))
          .authorizeHttpRequests(requests -> requests.anyRequest().hasRole("PARTNER"))
          .httpBasic(withDefaults())
          .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain missing(HttpSecurity http) throws Exception {
      return http.securityMatcher("/dashboard/secrets/**")
          .authorizeHttpRequests(requests -> requests.anyRequest().denyAll())
          .build();
    }

    @Bean
    SecurityFilterChain rest(HttpSecurity http) throws Exception {
      return http.authorizeHttpRequests(
              requests -> {
                requests.dispatcherTypeMatchers(DispatcherType.ERROR).permitAll();
                requests.requestMatchers("/dashboard/pay").hasRole("MANAGER");
                requests.requestMatchers("/dashboard/office").access(hasIpAddress("127.0.0.0/8"));
                requests.requestMatchers("/dashboard/remote").access(hasIpAddress("192.0.2.0/24"));
                requests.anyRequest().authenticated();
              })
          .httpBasic(withDefaults())
          .build();
    }
  }

  @BeforeAll
  static void start() {
    site = Site.start(Application.class, "server.servlet.context-path=/shop");
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  @ParameterizedTest
  @CsvSource({
    "clerk, home, 200",
    "clerk, pay, 403",
    "manager, pay, 200",
    "owner, pay, 200",
    "clerk, office, 200",
    "owner, remote, 403",
    "owner, partners/z%C3%BCrich, 403",
    "partner, partners/z%C3%BCrich, 200"
  })
  void theRuleForAPagesAddressHoldsForItsDownloads(String user, String page, int status) {
    Site.Client client = site.client(user);

    assertThat(client.get("/shop/dashboard/" + page).statusCode()).isEqualTo(status);
    assertThat(client.get("/shop/dashboard/" + page + "/who.csv").statusCode()).isEqualTo(status);
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void aChainThatWasMeantForAPageButMissesItDoesNotLeaveItOpen(CapturedOutput log) {
    for (String link : new String[] {"secrets", "secrets/who.csv"}) {
      assertThat(site.client("clerk").get("/shop/dashboard/" + link).statusCode()).isEqualTo(500);
    }
    assertThat(log.getAll()).contains("names /dashboard/secrets but does not protect it");
  }

  @ParameterizedTest
  @CsvSource({
    "home?continue, ./home",
    "?continue, ./",
    "home?a=%26&b&continue, ./home?a=%26&b",
    "home?a=continue,",
    "home?discontinue,"
  })
  void theLoginsMarkIsTakenOffALink(String link, String location) {
    var answer = site.client("clerk").get("/shop/dashboard/" + link);

    assertThat(answer.statusCode()).isEqualTo(location == null ? 200 : 302);
    assertThat(answer.headers().firstValue("Location").orElse(null)).isEqualTo(location);
  }

  @Test
  void aLoaderRunsAsTheVisitor() {
    for (String user : new String[] {"clerk", "manager", "clerk"}) {
      assertThat(site.client(user).get("/shop/dashboard/home/who.csv").body())
          .endsWith("\r\n" + user + "\r\n");
    }
  }

  @Test
  void aVisitorHasTheirRolesAndThoseBelowThemWithoutAnyBeingListed() {
    site.client("owner").get("/shop/dashboard/home");

    Visitor owner = lastVisitor.get();
    assertThat(owner.hasRole("OWNER")).isTrue();
    assertThat(owner.hasRole("ROLE_MANAGER")).isTrue();
    assertThat(owner.hasRole("PARTNER")).isFalse();
  }
}
