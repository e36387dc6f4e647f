package shop;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    try (var stores = new ShopStores(new SalesPage("far "), new TotalPage(5));
        var counter = new CounterPageStore()) {
      stores.sales().loadData().join();
      System.out.println(stores.sales().getRowsChartData().get(0).withName("near").name());
      System.out.println(stores.sales().getRowsChartData().get(0).name());
      stores.totalPage().loadData().join();
      System.out.println(stores.totalPage().getTotalChartData().getAmount());
      System.out.println(counter.getCount());
    }
  }
}
