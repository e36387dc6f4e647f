package dev.pagestore.concurrency;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pagestore.Change;
import dev.pagestore.PageStore;
import dev.pagestore.RequestCache;
import dev.pagestore.StoreOptions;
import dev.pagestore.Subscription;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;

/** One user's stores in the soak: what threads do to them, and what must hold afterwards. */
final class Session {
  private final Ledger ledger;
  private final CascadePage cascadePage;
  private final EverythingStores stores;
  private final PairPageStore pair;
  private final ReportPageStore report;
  private final CascadePageStore cascade;
  private final ShopVisit shop;
  private final AtomicReference<Watcher> watcher = new AtomicReference<>();
  private volatile boolean closing;

  Session(Ledger ledger, StoreOptions.Builder options, Executor backEnd) {
    this.ledger = ledger;
    cascadePage = new CascadePage(ledger, backEnd);
    SalesPage salesPage = new SalesPage(ledger);
    stores =
        new EverythingStores(
            new PairPage(),
            new CheckingPage(ledger),
            new SavingsPage(ledger),
            new ReportPage(ledger),
            cascadePage,
            salesPage,
            new StockPage(ledger),
            options.requestCache(RequestCache.bounded(4)).onError(ledger::onError).build());
    pair = stores.pair();
    report = stores.report();
    cascade = stores.cascade();
    shop = new ShopVisit(ledger, salesPage, stores);
    for (PageStore store : List.of(pair, report, cascade, stores.checking(), stores.savings())) {
      store.subscribe(change -> ledger.strike("subscriber"));
    }
    pair.subscribe(this::hearPair);
    report.subscribe(change -> ledger.wake());
    cascade.subscribe(change -> ledger.wake());
  }

  private void hearPair(Change change) {
    Set<String> keys = change.keys();
    if (keys.contains("count")) {
      assertThat(change.before("count")).isEqualTo(ledger.heardCount);
      assertThat(change.after("count")).isEqualTo(ledger.heardCount + 1);
      ledger.heardCount = (int) change.after("count");
      ledger.wake();
    } else {
      assertThat(keys).containsExactly("left", "right");
      assertThat(change.after("left")).isNotEqualTo(PairPage.REFUSED);
    }
  }

  /** Does one thing, which may fail only by injection or because the stores have been closed. */
  void operate(SplittableRandom random) {
    try {
      if (random.nextInt(3) == 0) {
        shop.perform(random.nextInt(ShopVisit.CHOICES), random.nextInt(8));
      } else {
        perform(random.nextInt(16), random.nextInt(8));
      }
    } catch (Injected rolledBack) {
      assertThat(rolledBack).hasMessageThat().isAnyOf("hook", "patch");
    } catch (IllegalStateException refusal) {
      if (!closing || !refusal.getMessage().contains("closed")) {
        throw refusal;
      }
    }
  }

  private void perform(int choice, int value) {
    switch (choice) {
      case 0, 1 -> {
        pair.increment();
        ledger.increments.incrementAndGet();
      }
      case 2 -> pair.setBoth(value);
      case 3 -> pair.patch(() -> spoilEverything(value));
      case 4 -> {
        stores.checking().send(value);
        ledger.sentToSavings.addAndGet(value);
      }
      case 5 -> {
        stores.savings().send(value);
        ledger.sentToSavings.addAndGet(-value);
      }
      case 6 -> ledger.follow(report.show(value));
      case 7 ->
          report.patch(
              () -> {
                report.clearData();
                ledger.follow(report.show(value));
              });
      case 8 -> cascade.setCountryFilter(value);
      case 9 -> cascade.setCityFilter(10 * (value / 2) + value % 2);
      case 10 -> cascade.setTopFilter(value);
      case 11 -> ledger.follow(cascade.loadChanged());
      case 12 -> replaceWatcher(new Watcher());
      default -> requireNothingTorn();
    }
  }

  private void spoilEverything(int value) {
    pair.increment();
    pair.setRightFilter(-1);
    stores.checking().send(value);
    cascade.setTopFilter(-1);
    shop.spoil();
    ledger.follow(report.show(-1));
    throw new Injected("patch");
  }

  private void requireNothingTorn() {
    PairPage.Filters filters = pair.snapshot().filters();
    assertThat(filters.left()).isEqualTo(filters.right());
    assertThat(pair.getRightFilter()).isNoneOf(-1, PairPage.REFUSED);
    assertThat(pair.getSum() % 2).isEqualTo(0);
    ReportPage.Charts charts = report.charts();
    assertThat(charts.first()).isEqualTo(charts.second());
    assertThat(charts.first()).isNotEqualTo(-1);
    assertThat(cascade.getRankingChartData()).isNotEqualTo(-1);
  }

  private void replaceWatcher(Watcher next) {
    Watcher last = watcher.getAndSet(next);
    if (last != null) {
      last.leave();
    }
  }

  /** A short-lived subscriber, which must hear of every count after the one that it read. */
  private final class Watcher {
    private final Subscription subscription = pair.subscribe(this::hear);
    private final int read = pair.getCount();
    private volatile int firstHeard;

    private void hear(Change change) {
      if (firstHeard == 0 && change.keys().contains("count")) {
        firstHeard = (int) change.after("count");
      }
    }

    void leave() {
      subscription.close();
      ledger.expectCollected(this);
      assertThat(firstHeard).isAtMost(read + 1);
    }
  }

  void close() {
    closing = true;
    stores.close();
  }

  /** Called once the threads have finished. */
  void requireSoundRest() throws InterruptedException {
    replaceWatcher(null);
    ledger.await(
        "loading has ended",
        () -> !report.isDataLoading() && !cascade.isDataLoading() && !shop.isLoading());
    ledger.awaitAllOwed();
    requireNothingTorn();
    shop.requireNothingTorn();
    assertThat(pair.getCount()).isEqualTo(ledger.increments.get());
    assertThat(stores.savings().getBalance()).isEqualTo(ledger.sentToSavings.get());
    assertThat(stores.checking().getBalance()).isEqualTo(-ledger.sentToSavings.get());
    if (!closing) {
      requireChartsCurrentOrFailed();
      shop.requireReadyChartsRight();
      requireRecovery();
      shop.requireRecovery();
    }
    assertWithMessage("a loader saw a city of another country")
        .that(cascadePage.sawForeignCity)
        .isFalse();
  }

  private void requireChartsCurrentOrFailed() {
    if (report.getLoadError().isEmpty()) {
      assertThat(report.getFirstChartData()).isEqualTo(report.getYearFilter());
    }
    if (cascade.placeChart().error().isEmpty()) {
      assertThat(cascade.getPlaceChartData()).isEqualTo(cascade.getCityFilter());
    }
    if (cascade.rankingChart().error().isEmpty()) {
      assertThat(cascade.getRankingChartData()).isEqualTo(cascade.getTopFilter());
    }
  }

  private void requireRecovery() throws InterruptedException {
    ledger.injecting = false;
    ledger.follow(report.loadData());
    ledger.follow(cascade.loadData());
    ledger.awaitAllOwed();
    assertThat(report.getLoadError()).isEmpty();
    assertThat(cascade.getLoadError()).isEmpty();
    requireChartsCurrentOrFailed();
  }

  /** Closes the stores, after which nothing may keep them. */
  void discard() {
    close();
    ledger.expectCollected(stores);
    ledger.expectCollected(cascadePage);
  }
}
