package dev.pagestore.manual.examples;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.ChartDefinition;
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
  void aWidgetAndTheSettingsOfItsRowsGiveThePropsThatTheManualShows() {
    ChartDefinition load = HostsPageStore.DEFINITION.charts().get(0);

    assertThat(load.component()).isEqualTo("gauge");
    assertThat(load.props())
        .containsExactly("value", "busy", "onClick", "host", "max", "100", "column.busy.unit", "%");
  }
}
