package shop;

import reports.StockPage;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    try (var stores = new ShopStores(new SalesPage(), new StockPage())) {
      stores.router().navigate("/sales").join();
      System.out.println(stores.sales().getSummaryChartData());
      stores.sales().setTopFilter(0);
      System.out.println("valid: " + stores.sales().areFiltersValid());
      stores.router().navigate("/reports/stock?region=south").join();
      System.out.println(stores.stock().getSummaryChartData());
    }
  }
}
