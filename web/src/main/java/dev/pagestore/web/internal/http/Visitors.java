package dev.pagestore.web.internal.http;

import static jakarta.servlet.http.HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.pagestore.web.Visitor;
import dev.pagestore.web.internal.text.Link;
import dev.pagestore.web.internal.text.Mistake;
import dev.pagestore.web.internal.visit.Caller;
import dev.pagestore.web.internal.visit.Incidents;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.security.Principal;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Copies from a request what must outlive it. */
public final class Visitors {
  private record Snapshot(
      Optional<Principal> principal,
      Predicate<String> roles,
      Locale locale,
      ZoneId zone,
      Optional<String> sessionId)
      implements Visitor {
    @Override
    public boolean hasRole(String role) {
      return roles.test(role);
    }

    /** Without the session's id, which is as good as a password. */
    @Override
    public String toString() {
      return "Visitor["
          + principal.map(Principal::getName).orElse("anonymous")
          + ", "
          + locale.toLanguageTag()
          + ", "
          + zone
          + "]";
    }
  }

  private final Function<HttpServletRequest, Predicate<String>> roles;
  private final Supplier<? extends Executor> context;

  public Visitors(
      Function<HttpServletRequest, Predicate<String>> roles, Supplier<? extends Executor> context) {
    this.roles = roles;
    this.context = context;
  }

  /** Asks the container about these roles. To answer no for any other would be a guess. */
  public static Function<HttpServletRequest, Predicate<String>> rolesAmong(List<String> names) {
    return request -> {
      Set<String> held = names.stream().filter(request::isUserInRole).collect(toUnmodifiableSet());
      return role -> {
        if (!names.contains(role)) {
          throw new IllegalStateException(
              "The role \""
                  + role
                  + "\" was not looked up. Name it in the builder's roles(...), which has "
                  + names
                  + ".");
        }
        return held.contains(role);
      };
    };
  }

  public Caller of(HttpServletRequest request) {
    try {
      return copy(request);
    } catch (RuntimeException failure) {
      throw new Refusal(SC_INTERNAL_SERVER_ERROR, new Incidents(thrown -> false).describe(failure));
    }
  }

  private Caller copy(HttpServletRequest request) {
    Link query = queryOf(request);
    boolean isSocket = request.getHeader("Upgrade") != null;
    Visitor visitor =
        new Snapshot(
            Optional.ofNullable(request.getUserPrincipal()),
            roles.apply(request),
            query
                .parameter("locale")
                .filter(tag -> isSocket)
                .flatMap(Visitors::locale)
                .orElseGet(() -> locale(request.getLocale().toLanguageTag()).orElse(Locale.US)),
            query
                .parameter(isSocket ? "zone" : Link.ZONE)
                .flatMap(Visitors::zone)
                .orElseGet(ZoneId::systemDefault),
            Optional.ofNullable(request.getSession(false)).map(HttpSession::getId));
    return new Caller(visitor, requireNonNull(context.get(), "carryContext gave no executor."));
  }

  /** Read here, since containers refuse a query with a stray {@code %} that a store accepts. */
  private static Link queryOf(HttpServletRequest request) {
    try {
      return Link.of("", request.getQueryString());
    } catch (Mistake damaged) {
      return Link.of("", null);
    }
  }

  /** Without variants and extensions, of which strangers could fill the JDK's caches. */
  private static Optional<Locale> locale(String tag) {
    Locale given = Locale.forLanguageTag(tag);
    if (!given.getLanguage().matches("[a-z]{2,3}")) {
      return Optional.empty();
    }
    return Optional.of(
        new Locale.Builder()
            .setLanguage(given.getLanguage())
            .setScript(given.getScript())
            .setRegion(given.getCountry())
            .build());
  }

  private static Optional<ZoneId> zone(String id) {
    try {
      return Optional.of(ZoneId.of(id));
    } catch (DateTimeException unknown) {
      return Optional.empty();
    }
  }
}
