package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Manifest;
import dev.pagestore.web.DashboardServer;

/** The pages that hold nothing, so that tests can share a server. */
@Manifest({
  ShopPage.class,
  PlotsPage.class,
  VolumesPage.class,
  NumbersPage.class,
  LedgerPage.class,
  ControlsPage.class,
  ApplyPage.class,
  OwnWidgetsPage.class,
  MarkupPage.class
})
public interface Gallery {
  static DashboardServer.Builder server() {
    return DashboardServer.of(
            options ->
                new GalleryStores(
                    new ShopPage(),
                    new PlotsPage(),
                    new VolumesPage(),
                    new NumbersPage(),
                    new LedgerPage(),
                    new ControlsPage(),
                    new ApplyPage(),
                    new OwnWidgetsPage(),
                    new MarkupPage(),
                    options))
        .title("Alpine Outfitters")
        .note("Seeded orders, 2023 and 2024")
        .port(0);
  }

  /** One server for the whole run, so that the browser fetches and compiles the scripts once. */
  static DashboardServer shared() {
    class Shared {
      static final DashboardServer SERVER = server().start();
    }
    return Shared.SERVER;
  }
}
