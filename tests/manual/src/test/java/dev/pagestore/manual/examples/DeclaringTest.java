package dev.pagestore.manual.examples;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.ChartDefinition;
import dev.pagestore.ChartHandle;
import dev.pagestore.StoreOptions;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class DeclaringTest {
  @Test
  void aGroupIsSetWholeOrByItsFiltersAndBringsItsValidator() {
    try (FaresPageStore store = new FaresPageStore()) {
      store.setJourney(new Journey("Bodø", "Narvik"));
      store.setSeatsFilter(2);
      store.loadData().join();
      assertThat(store.getOfferChartData()).isEqualTo("2 from Bodø to Narvik");
      assertThat(store.areFiltersValid()).isTrue();

      store.setToFilter("Bodø");
      assertThat(store.getJourney()).isEqualTo(new Journey("Bodø", "Bodø"));
      assertThat(store.areFiltersValid()).isFalse();
    }
  }

  @Test
  void aSharedGroupFollowsTheVisitorAndOnlyTheWrittenPageLoads() {
    try (var stores = new TravelStores(new Travel.Trains(), new Travel.Flights())) {
      stores.router().navigate("/trains?to=Bodø").join();
      stores.router().navigate("/flights").join();
      assertThat(stores.flights().getNextChartData()).isEqualTo("Flight to Bodø");

      stores.trains().setToFilter("Narvik");
      assertThat(stores.flights().getToFilter()).isEqualTo("Narvik");
      assertThat(stores.flights().nextChart().status()).isEqualTo(ChartHandle.Status.STALE);
    }
  }

  @Test
  void aRelativeRangeIsWorkedOutByTheStoresClockAndStaysRelativeInTheLink() {
    var recent = new PaymentsPage.Payment(LocalDate.of(2024, 6, 24), 20);
    var older = new PaymentsPage.Payment(LocalDate.of(2024, 6, 23), 20);
    var large = new PaymentsPage.Payment(LocalDate.of(2024, 6, 30), 51);
    Clock clock = Clock.fixed(Instant.parse("2024-06-30T12:00:00Z"), ZoneOffset.UTC);
    var page = new PaymentsPage(List.of(recent, older, large));
    try (var store = new PaymentsPageStore(page, StoreOptions.builder().clock(clock).build())) {
      assertThat(store.applyQuery("dates=Last 7 days&amount=10 .. 50")).isEmpty();
      store.loadData().join();

      assertThat(store.getPaymentsChartData()).containsExactly(recent);
      assertThat(store.toQuery()).isEqualTo("dates=last-7-days&amount=10..50");
    }
  }

  @Test
  void aWidgetAndTheSettingsOfItsRowsGiveThePropsThatTheManualShows() {
    ChartDefinition load = HostsPageStore.DEFINITION.charts().get(0);

    assertThat(load.component()).isEqualTo("gauge");
    assertThat(load.props())
        .containsExactly("value", "busy", "onClick", "host", "max", "100", "column.busy.unit", "%");
  }
}
