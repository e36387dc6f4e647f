package shop;

import dev.pagestore.annotations.Manifest;
import reports.StockPage;

@Manifest({SalesPage.class, StockPage.class})
public interface Shop {}
