package dev.pagestore.concurrency;

import dev.pagestore.annotations.Manifest;

@Manifest({
  PairPage.class,
  CheckingPage.class,
  SavingsPage.class,
  ReportPage.class,
  CascadePage.class,
  SalesPage.class,
  StockPage.class
})
interface Everything {}
