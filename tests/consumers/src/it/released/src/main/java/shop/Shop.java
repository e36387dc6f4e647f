package shop;

import dev.pagestore.annotations.Manifest;

@Manifest({SalesPage.class, StockPage.class})
public interface Shop {}
