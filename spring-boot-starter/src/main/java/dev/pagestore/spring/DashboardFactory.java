package dev.pagestore.spring;

import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.Stores;
import dev.pagestore.web.Visitor;

/**
 * The bean that makes an application serve a dashboard, below {@code pagestore.path}.
 *
 * <pre><code>
 * &#64;Bean
 * DashboardFactory dashboard(SalesPage sales, StockPage stock) {
 *   return (options, visitor) -&gt; new ShopStores(sales, stock, options);
 * }
 * </code></pre>
 */
@FunctionalInterface
public interface DashboardFactory {
  /**
   * {@return a new generated {@link Stores} or {@link PageStore}} It is called for each tab, page
   * request and download, in the visitor's security context. The dashboard closes the result.
   *
   * @param options to be passed on; {@link StoreOptions#toBuilder} adds to them
   * @param visitor who the stores are for
   */
  AutoCloseable create(StoreOptions options, Visitor visitor);
}
