package dev.pagestore.spring;

import dev.pagestore.StoreOptions;
import dev.pagestore.web.DashboardServlet;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.convert.DurationUnit;

/**
 * The dashboard's settings. An IDE shows the descriptions below as it completes their names.
 *
 * @param enabled Whether to serve the dashboard.
 * @param path Path that the dashboard's pages are below, within the context path.
 * @param title Name at the top of every page.
 * @param note Line of text beside the title.
 * @param accent Colour of controls and of each chart's first series, as #rgb or #rrggbb.
 * @param inspector Whether to show every visitor their page's state and a timeline of its changes.
 * @param allowedOrigins Public addresses, such as https://reports.example.com, for a proxy that
 *     passes on neither the Host header nor forwarded headers.
 * @param roles Roles that Visitor.hasRole may be asked about. Not needed with Spring Security.
 * @param maxTabs Most tabs that may be open on this instance.
 * @param maxTabsPerUser Most tabs that one user may have open on this instance.
 * @param heartbeat Time between pings, and between looks for sessions that have ended elsewhere.
 *     Keep it below any proxy's idle time-out.
 * @param loadTimeout Time that each loader has. By default there is no limit.
 */
@ConfigurationProperties("pagestore")
record DashboardProperties(
    @DefaultValue("true") boolean enabled,
    @DefaultValue("/dashboard") String path,
    @DefaultValue("Dashboard") String title,
    @DefaultValue("") String note,
    @DefaultValue("#2563eb") String accent,
    @DefaultValue("false") boolean inspector,
    @DefaultValue List<String> allowedOrigins,
    @DefaultValue List<String> roles,
    @DefaultValue("5000") int maxTabs,
    @DefaultValue("50") int maxTabsPerUser,
    @DefaultValue("15s") @DurationUnit(ChronoUnit.SECONDS) Duration heartbeat,
    @DurationUnit(ChronoUnit.SECONDS) @Nullable Duration loadTimeout) {

  /** The path with one slash before it and none after; empty for the root. */
  String basePath() {
    String bare = path.replaceAll("^/+|/+$", "");
    if (!bare.matches("((?!\\.\\.?(/|$))[^/?#*%;:\\\\\\p{Cntrl}]+(/|$))*")) {
      throw refusal("path", path, "It must be a plain path such as /reports.");
    }
    return bare.isEmpty() ? "" : "/" + bare;
  }

  void applyTo(DashboardServlet.Builder servlet) {
    servlet.title(title).note(note).inspector(inspector).roles(roles.toArray(String[]::new));
    set("accent", accent, () -> servlet.accent(accent));
    set("allowed-origins", allowedOrigins, () -> allowedOrigins.forEach(servlet::allowOrigin));
    set("heartbeat", heartbeat, () -> servlet.heartbeat(heartbeat));
    servlet.maxTabs(positive("max-tabs", maxTabs), positive("max-tabs-per-user", maxTabsPerUser));
  }

  void applyTo(StoreOptions.Builder options) {
    Duration limit = loadTimeout;
    if (limit != null) {
      set("load-timeout", limit, () -> options.loadTimeout(limit));
    }
  }

  private static int positive(String name, int value) {
    if (value < 1) {
      throw refusal(name, value, "It must be 1 or more.");
    }
    return value;
  }

  private static void set(String name, Object value, Runnable setter) {
    try {
      setter.run();
    } catch (IllegalArgumentException refused) {
      throw refusal(name, value, String.valueOf(refused.getMessage()));
    }
  }

  /** Spring Boot reports this one with the file and line that set the property. */
  static RuntimeException refusal(String name, Object value, String reason) {
    return new InvalidConfigurationPropertyValueException("pagestore." + name, value, reason);
  }
}
