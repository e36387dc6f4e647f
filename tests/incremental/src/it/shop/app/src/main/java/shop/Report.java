package shop;

import dev.pagestore.ChartDefinition;
import dev.pagestore.PageStore;
import java.util.function.Supplier;

/** Tells what the stores give. */
public final class Report implements Supplier<String> {
  @Override
  public String get() {
    var sales = new SalesPageStore();
    var outlet = new OutletPageStore();
    var staff = new StaffPageStore();
    return String.join(
        "\n",
        describe(sales) + " pick=" + sales.getPick(),
        describe(outlet) + " place=" + outlet.getPlace(),
        describe(staff) + " heading=" + staff.getHeading(),
        describe(new CostsPageStore()));
  }

  private static String describe(PageStore store) {
    var text = new StringBuilder(store.getPageDefinition().key());
    for (var filter : store.getPageDefinition().filters()) {
      text.append(" " + filter.label() + "=" + store.getFilter(filter.key()));
    }
    for (ChartDefinition chart : store.getPageDefinition().charts()) {
      text.append(" " + chart.props() + " " + store.chart(chart.key()).table().columns());
    }
    return text.toString();
  }
}
