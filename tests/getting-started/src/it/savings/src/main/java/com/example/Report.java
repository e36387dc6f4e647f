package com.example;

public class Report {
  public static void main(String[] args) {
    try (var store = new SavingsPageStore()) {
      store.setRateFilter(10);
      store.loadChanged().join(); // waits for the load that the setter began
      System.out.println(store.getGrowthChartData().get(20));
      System.out.println("Link: ?" + store.toQuery());
    }
  }
}
