package shop;

import dev.pagestore.annotations.Manifest;
import lib.StockPage;

@Manifest({SalesPage.class, CostsPage.class, StockPage.class})
interface Shop {}
