package dev.pagestore.sample.pages;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.FilterOption;
import dev.pagestore.StoreOptions;
import dev.pagestore.ranges.Range;
import dev.pagestore.sample.data.Attribute;
import dev.pagestore.sample.data.Selection;
import dev.pagestore.sample.data.Strike;
import dev.pagestore.sample.data.StrikeRepository;
import dev.pagestore.sample.data.StrikeRepository.AirportCount;
import dev.pagestore.sample.data.StrikeRepository.GroupCount;
import dev.pagestore.sample.data.StrikeRepository.Totals;
import dev.pagestore.sample.data.StrikeRepository.YearCost;
import dev.pagestore.sample.data.StrikeRepository.YearCount;
import dev.pagestore.sample.data.SyntheticStrikes;
import dev.pagestore.sample.pages.CostsPage.Spread;
import dev.pagestore.sample.pages.CostsPage.Summary;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Loaders run on the test's thread, so a setter returns with the charts loaded. */
class PagesTest {
  private static final List<Strike> STRIKES =
      List.of(
          strike("2020-01-01", "Ohio", "Elm", "Climb", "Minor", 10, 100),
          strike("2020-12-31", "Ohio", "Elm", "Taxi", "Minor", 20, 151),
          strike("2021-01-01", "Ohio", "O'Oak", "Climb", "Minor", 30, null),
          strike("2021-06-01", "Utah", "Ash", "Climb", "Minor", 40, null),
          strike("2023-06-01", "Utah", "Ash", "Descent", "Substantial", 900, null),
          strike("2023-07-01", "Iowa", "Fir", "Taxi", "None", 0, null));

  private StrikeRepository repository;
  private DashboardStores stores;
  private StrikesPageStore strikes;

  @BeforeEach
  void open() throws Exception {
    repository = new StrikeRepository(STRIKES);
    stores = Dashboard.stores(repository, StoreOptions.builder().executor(Runnable::run).build());
    strikes = stores.strikes();
    strikes.loadData().join();
  }

  @AfterEach
  void close() throws Exception {
    stores.close();
    repository.close();
  }

  @Test
  void noChoiceMeansAll() {
    assertThat(strikes.getTotalsChartData()).containsExactly(new Totals(6, 4, 5, 1000, 126L));
    assertThat(strikes.getByYearChartData())
        .containsExactly(new YearCount(2020, 2), new YearCount(2021, 2), new YearCount(2023, 2))
        .inOrder();
    assertThat(strikes.getLatestChartData()).containsExactlyElementsIn(STRIKES);
    assertThat(strikes.getLatestChartData().get(0)).isEqualTo(STRIKES.get(5));
  }

  @Test
  void aStateOffersItsAirportsAndDropsAnotherStates() {
    strikes.setAirportFilter("Ash");
    strikes.setStateFilter("Ohio");

    assertThat(strikes.getAirportOptions().stream().map(FilterOption::key))
        .containsExactly("Elm", "O'Oak");
    assertThat(strikes.getAirportFilter()).isNull();
    assertThat(strikes.getTotalsChartData().get(0).strikes()).isEqualTo(3);
  }

  @Test
  void anyOfSeveralPhasesCounts() {
    strikes.setPhasesFilter(List.of("Taxi", "Descent"));
    strikes.setGroupByFilter(Attribute.DAMAGE);

    assertThat(strikes.getByGroupChartData())
        .containsExactly(
            new GroupCount("Minor", 1),
            new GroupCount("None", 1),
            new GroupCount("Substantial", 1));
  }

  @Test
  void aRangeIncludesBothItsDays() {
    strikes.setFromFilter(LocalDate.of(2020, 12, 31));
    strikes.setToFilter(LocalDate.of(2021, 1, 1));

    assertThat(strikes.getLatestChartData()).containsExactly(STRIKES.get(2), STRIKES.get(1));
  }

  @Test
  void aRangeThatEndsBeforeItStartsIsInvalid() {
    strikes.setToFilter(LocalDate.of(2021, 1, 1));
    strikes.setFromFilter(LocalDate.of(2021, 1, 1));
    assertThat(strikes.areFiltersValid()).isTrue();

    strikes.setFromFilter(LocalDate.of(2021, 1, 2));
    assertThat(strikes.toFilter().error()).hasValue("The range ends before it starts.");
  }

  @Test
  void aRangeOfSpeedsLeavesOutStrikesWithoutOneUnlessBothEndsAreOpen() {
    strikes.setSpeedFilter(new Range<>(null, 151));
    assertThat(strikes.getLatestChartData()).containsExactly(STRIKES.get(1), STRIKES.get(0));

    strikes.setSpeedFilter(new Range<>(151, null));
    assertThat(strikes.getLatestChartData()).containsExactly(STRIKES.get(1));

    strikes.setSpeedFilter(new Range<>(null, null));
    assertThat(strikes.getLatestChartData()).hasSize(6);
  }

  @Test
  void aChartThatSetsAFilterFollowsTheOthersAndKeepsItsOwnChoicesInView() {
    strikes.setScope(new Scope("Ohio", "Elm", null, null));
    strikes.setPhasesFilter(List.of("Climb"));

    assertThat(strikes.getByPhaseChartData())
        .containsExactly(new GroupCount("Climb", 1), new GroupCount("Taxi", 1));
    assertThat(strikes.getByStateChartData())
        .containsExactly(new GroupCount("Ohio", 2), new GroupCount("Utah", 1));
    assertThat(strikes.getByAirportChartData())
        .containsExactly(new AirportCount("Elm", 1, 1, 10), new AirportCount("O'Oak", 1, 1, 30));
  }

  @Test
  void theScopeFollowsToTheCostsAndTheGroupingDoesNot() {
    strikes.setScope(new Scope("Ohio", null, LocalDate.of(2020, 6, 1), null));
    strikes.setGroupByFilter(Attribute.DAMAGE);

    stores.router().navigate("/costs").join();

    assertThat(stores.costs().getByYearChartData())
        .containsExactly(new YearCost(2020, 20), new YearCost(2021, 30));
    assertThat(stores.costs().getGroupByFilter()).isEqualTo(Attribute.SIZE);
  }

  @Test
  void aNewGroupingOfCostsNeedsNoDatabase() throws Exception {
    stores.router().navigate("/costs").join();
    repository.close();

    stores.costs().setGroupByFilter(Attribute.PHASE);

    assertThat(stores.costs().getSpreadChartData().stream().map(Spread::group))
        .containsExactly("Descent", "Climb", "Taxi");
  }

  @Test
  void textIsNeverSql() throws Exception {
    assertThat(repository.totals(Selection.ALL.where(Attribute.STATE, "' OR ''='"))).isEmpty();
    assertThat(repository.byCost(Selection.ALL.where(Attribute.AIRPORT, "O'Oak")))
        .containsExactly(STRIKES.get(2));
  }

  @Test
  void costsHaveQuartilesAndOutliersAmongTheStrikesThatCostSomething() {
    CostsPageStore costs = stores.costs();
    costs.setGroupByFilter(Attribute.DAMAGE);

    assertThat(costs.getSummaryChartData()).containsExactly(new Summary(5, 1000, 20, 30, 40, 1));
    assertThat(costs.getOutliersChartData().stream().map(CostsPage.Outlier::cost))
        .containsExactly(900L);
    assertThat(costs.getSpreadChartData())
        .containsExactly(
            new Spread("Substantial", 900, 900, 900, 900, 900),
            new Spread("Minor", 10, 15, 25, 35, 40))
        .inOrder();

    costs.setMinimumFilter(40);
    assertThat(costs.getByYearChartData())
        .containsExactly(new YearCost(2021, 40), new YearCost(2023, 900));
  }

  @Test
  void aStateWithoutCostsHasEmptyCharts() {
    CostsPageStore costs = stores.costs();
    costs.setStateFilter("Iowa");

    for (String chart : costs.getChartKeys()) {
      assertThat(costs.getChartData(chart)).isEqualTo(List.of());
    }
  }

  @Test
  void syntheticDataIsTheSameEveryTime() {
    assertThat(SyntheticStrikes.generate(500)).isEqualTo(SyntheticStrikes.generate(500));
  }

  private static Strike strike(
      String date,
      String state,
      String airport,
      String phase,
      String damage,
      long cost,
      Integer speed) {
    return new Strike(
        LocalDate.parse(date),
        state,
        airport,
        "Demo Air",
        "B-737",
        phase,
        "Day",
        "Gull",
        "Small",
        damage,
        cost,
        speed);
  }
}
