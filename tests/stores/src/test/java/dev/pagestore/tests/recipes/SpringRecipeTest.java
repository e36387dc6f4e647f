package dev.pagestore.tests.recipes;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.RequestCache;
import dev.pagestore.StoreOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.mock.web.MockServletContext;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.concurrent.DelegatingSecurityContextExecutor;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.stereotype.Service;
import org.springframework.web.context.annotation.SessionScope;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;

class SpringRecipeTest {
  @Configuration
  static class StoreBeans {
    private final RequestCache cache = RequestCache.bounded(1_000);

    @Bean
    @SessionScope(proxyMode = ScopedProxyMode.NO)
    InvoicesPageStore invoicesStore(InvoicesPage page, Executor loaders) {
      StoreOptions options =
          StoreOptions.builder()
              .executor(loaders)
              .requestCache(cache)
              .carryContext(StoreBeans::asCurrentUser)
              .build();
      return new InvoicesPageStore(page, options);
    }

    static Executor asCurrentUser() {
      return new DelegatingSecurityContextExecutor(
          Runnable::run, SecurityContextHolder.getContext());
    }
  }

  @Service
  static class Invoices {
    private final ObjectProvider<InvoicesPageStore> stores;

    Invoices(ObjectProvider<InvoicesPageStore> stores) {
      this.stores = stores;
    }

    CompletableFuture<String> owed() {
      InvoicesPageStore store = stores.getObject();
      return store.loadChanged().thenApply(loaded -> store.getOwedChartData());
    }
  }

  /** Answers a rate as the user who asked for it, as an {@code @Async} method would. */
  static class Bank implements InvoicesPage.Accounts {
    final List<Runnable> answers = new ArrayList<>();

    @Override
    public CompletionStage<Integer> rate(String currency) {
      Executor asAsker = StoreBeans.asCurrentUser();
      CompletableFuture<Integer> rate = new CompletableFuture<>();
      answers.add(() -> asAsker.execute(() -> rate.complete(currency.equals("EUR") ? 1 : 2)));
      return rate;
    }

    @Override
    public String owed(int rate) {
      return SecurityContextHolder.getContext().getAuthentication().getName() + " owes " + rate;
    }
  }

  /** A pool whose tasks run when the test says so, with nobody signed in. */
  static class Pool implements Executor {
    private final List<Runnable> tasks = new ArrayList<>();

    @Override
    public void execute(Runnable task) {
      tasks.add(task);
    }

    void drain() {
      while (!tasks.isEmpty()) {
        tasks.remove(0).run();
      }
    }
  }

  private record User(String name, MockHttpSession session) {
    <T> T request(Supplier<T> handler) {
      MockHttpServletRequest request = new MockHttpServletRequest();
      request.setSession(session);
      ServletRequestAttributes attributes = new ServletRequestAttributes(request);
      RequestContextHolder.setRequestAttributes(attributes);
      SecurityContextHolder.setContext(
          new SecurityContextImpl(new TestingAuthenticationToken(name, "")));
      try {
        return handler.get();
      } finally {
        SecurityContextHolder.clearContext();
        attributes.requestCompleted();
        RequestContextHolder.resetRequestAttributes();
      }
    }
  }

  private final AnnotationConfigWebApplicationContext context =
      new AnnotationConfigWebApplicationContext();
  private final User first = new User("first", new MockHttpSession());
  private final User second = new User("second", new MockHttpSession());
  private Invoices invoices;
  private Bank bank;
  private Pool pool;

  @BeforeEach
  void start() {
    context.setServletContext(new MockServletContext());
    context.register(Bank.class, Pool.class, InvoicesPage.class, StoreBeans.class, Invoices.class);
    context.refresh();
    invoices = context.getBean(Invoices.class);
    bank = context.getBean(Bank.class);
    pool = context.getBean(Pool.class);
  }

  @AfterEach
  void stop() {
    context.close();
  }

  /** Lets every load come to wait for its rate, and only then answers. */
  private void finishLoads() {
    pool.drain();
    bank.answers.forEach(Runnable::run);
    pool.drain();
  }

  private InvoicesPageStore storeOf(User user) {
    return user.request(() -> context.getBean(InvoicesPageStore.class));
  }

  @Test
  void twoUsersLoadsThatWaitOnOneCachedStageGoOnEachAsItsOwnUser() {
    CompletableFuture<String> firsts = first.request(invoices::owed);
    CompletableFuture<String> seconds = second.request(invoices::owed);

    finishLoads();

    assertThat(bank.answers).hasSize(1);
    assertThat(firsts.getNow(null)).isEqualTo("first owes 1");
    assertThat(seconds.getNow(null)).isEqualTo("second owes 1");
    assertThat(SecurityContextHolder.getContext().getAuthentication()).isNull();
  }

  /** What the recipe warns of. It also shows that the test above meets the danger. */
  @Test
  void anExecutorThatCarriesTheContextWouldRunOneAsTheOther() {
    StoreOptions options =
        StoreOptions.builder()
            .executor(new DelegatingSecurityContextExecutor(pool))
            .requestCache(RequestCache.bounded(10))
            .build();
    try (var firsts = new InvoicesPageStore(new InvoicesPage(bank), options);
        var seconds = new InvoicesPageStore(new InvoicesPage(bank), options)) {
      first.request(firsts::loadData);
      second.request(seconds::loadData);

      finishLoads();

      assertThat(seconds.getOwedChartData()).isEqualTo("first owes 1");
    }
  }

  @Test
  void eachSessionKeepsItsOwnFiltersFromRequestToRequest() {
    storeOf(first).setCurrencyFilter("CHF");
    CompletableFuture<String> firsts = first.request(invoices::owed);
    CompletableFuture<String> seconds = second.request(invoices::owed);

    finishLoads();

    assertThat(firsts.getNow(null)).isEqualTo("first owes 2");
    assertThat(seconds.getNow(null)).isEqualTo("second owes 1");
  }

  @Test
  void theEndOfASessionClosesItsStoreAlone() {
    InvoicesPageStore ending = storeOf(first);
    InvoicesPageStore staying = storeOf(second);
    first.session().invalidate();

    assertThat(ending.isClosed()).isTrue();
    assertThat(staying.isClosed()).isFalse();
  }
}
