package shop;

import java.io.IOException;

public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    try (var stores = new ShopStores(new SalesPage(), new LegacyPage())) {
      SalesPageStore sales = stores.sales();
      sales.setCountryFilter("SE");
      sales.refresh().join();
      System.out.println(sales.getRevenueChartData());
      System.out.println(sales.note("restock") + " " + sales.getNotes());
      stores.router().navigate("/legacy?size=LARGE").join();
      System.out.println(stores.legacy().getSizesChartData());
    }
  }
}
