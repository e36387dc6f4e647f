package dev.pagestore.sample.pages;

import dev.pagestore.RequestCache;
import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.sample.data.StrikeRepository;
import dev.pagestore.web.DashboardServer;
import java.time.Duration;

/** The pages, in the order of the menu. */
@Manifest({StrikesPage.class, CostsPage.class})
public interface Dashboard {
  /** Returns one user's stores. */
  static DashboardStores stores(StrikeRepository strikes, StoreOptions options) {
    return new DashboardStores(new StrikesPage(strikes), new CostsPage(strikes), options);
  }

  /** Returns a server for the pages, still to be given an address and started. */
  static DashboardServer.Builder server(StrikeRepository strikes) {
    // One cache for all visitors is right only while all may see the same data.
    RequestCache shared = RequestCache.bounded(128);
    Duration patience = Duration.ofSeconds(30);
    return DashboardServer.of(
            options ->
                stores(
                    strikes,
                    options.toBuilder().requestCache(shared).loadTimeout(patience).build()))
        .title("Wildlife strikes")
        .inspector(true);
  }
}
