package shop;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.out.println(SalesPageStore.class.getModule());
    try (var stores = new ShopStores(new SalesPage())) {
      stores.router().navigate("/sales?region=south").join();
      System.out.print(stores.sales().rowsChart().toCsv());
    }
  }
}
