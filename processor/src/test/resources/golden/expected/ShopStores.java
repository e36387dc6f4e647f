package shop;

import dev.pagestore.StoreOptions;
import dev.pagestore.Stores;
import dev.pagestore.annotations.Generated;
import dev.pagestore.spi.ManifestEntry;
import java.util.List;
import java.util.Objects;

/**
 * One user's stores, generated from the manifest <code>Shop</code>.
 */
@Generated
public final class ShopStores extends Stores {
  /**
   * Makes one user's stores, with the default options.
   *
   * @param examplePage the page "Example Page"
   * @param sales the page "Sales"
   */
  public ShopStores(ExamplePage examplePage, SalesPage sales) {
    this(examplePage, sales, StoreOptions.defaults());
  }

  /**
   * Makes one user's stores.
   *
   * @param examplePage the page "Example Page"
   * @param sales the page "Sales"
   * @param options the settings of every store
   */
  public ShopStores(ExamplePage examplePage, SalesPage sales, StoreOptions options) {
    super(options, entries(examplePage, sales));
  }

  /**
   * {@return the store of the page "Example Page", made on first use}
   */
  public ExamplePageStore examplePage() {
    return get(ExamplePageStore.class);
  }

  /**
   * {@return the store of the page "Sales", made on first use}
   */
  public SalesPageStore sales() {
    return get(SalesPageStore.class);
  }

  private static List<ManifestEntry> entries(ExamplePage examplePage, SalesPage sales) {
    Objects.requireNonNull(examplePage, "examplePage");
    Objects.requireNonNull(sales, "sales");
    return List.<ManifestEntry>of(
        new ManifestEntry(ExamplePageStore.DEFINITION, ExamplePageStore.class,
            options -> new ExamplePageStore(examplePage, options)),
        new ManifestEntry(SalesPageStore.DEFINITION, SalesPageStore.class,
            options -> new SalesPageStore(sales, options)));
  }
}
