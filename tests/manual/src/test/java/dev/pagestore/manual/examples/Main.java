package dev.pagestore.manual.examples;

public class Main {
  public static void main(String[] args) {
    try (var store = new SalesPageStore()) {

      store.setRegionFilter(SalesPage.Region.SOUTH);
      store.loadChanged().join(); // waits for the load that the setter began
      System.out.println("Now showing " + store.getBestSellersChartData());
      System.out.println("Link: ?" + store.toQuery());
      System.out.print(store.bestSellersChart().toCsv());
    }
  }
}
