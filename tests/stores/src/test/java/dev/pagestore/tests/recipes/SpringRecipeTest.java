package dev.pagestore.tests.recipes;

import static com.google.common.truth.Truth.assertThat;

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
import org.springframework.stereotype.Service;
import org.springframework.web.context.annotation.SessionScope;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;

class SpringRecipeTest {
  @Configuration
  static class StoreBeans {
    @Bean
    @SessionScope(proxyMode = ScopedProxyMode.NO)
    SearchPageStore searchStore(SearchPage page) {
      return new SearchPageStore(page);
    }
  }

  @Service
  static class Search {
    private final ObjectProvider<SearchPageStore> stores;

    Search(ObjectProvider<SearchPageStore> stores) {
      this.stores = stores;
    }

    void choose(boolean inStock) {
      stores.getObject().setInStockFilter(inStock);
    }

    Integer hits() {
      SearchPageStore store = stores.getObject();
      store.loadChanged().join();
      return store.getHitsChartData();
    }
  }

  static class Stock implements SearchPage.Catalogue {
    @Override
    public int count(boolean inStock) {
      return inStock ? 3 : 10;
    }
  }

  private final AnnotationConfigWebApplicationContext context =
      new AnnotationConfigWebApplicationContext();
  private final MockHttpSession first = new MockHttpSession();
  private final MockHttpSession second = new MockHttpSession();

  @BeforeEach
  void start() {
    context.setServletContext(new MockServletContext());
    context.register(Stock.class, SearchPage.class, StoreBeans.class, Search.class);
    context.refresh();
  }

  @AfterEach
  void stop() {
    context.close();
  }

  private static <T> T request(MockHttpSession session, Supplier<T> handler) {
    MockHttpServletRequest request = new MockHttpServletRequest();
    request.setSession(session);
    ServletRequestAttributes attributes = new ServletRequestAttributes(request);
    RequestContextHolder.setRequestAttributes(attributes);
    try {
      return handler.get();
    } finally {
      attributes.requestCompleted();
      RequestContextHolder.resetRequestAttributes();
    }
  }

  @Test
  void eachSessionKeepsItsOwnFiltersFromRequestToRequest() {
    Search search = context.getBean(Search.class);
    request(
        first,
        () -> {
          search.choose(true);
          return null;
        });

    assertThat(request(second, search::hits)).isEqualTo(10);
    assertThat(request(first, search::hits)).isEqualTo(3);
  }

  @Test
  void theEndOfASessionClosesItsStoreAlone() {
    SearchPageStore ending = request(first, () -> context.getBean(SearchPageStore.class));
    SearchPageStore staying = request(second, () -> context.getBean(SearchPageStore.class));
    first.invalidate();

    assertThat(ending.isClosed()).isTrue();
    assertThat(staying.isClosed()).isFalse();
  }
}
