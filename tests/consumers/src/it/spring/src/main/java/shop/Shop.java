package shop;

import dev.pagestore.annotations.Manifest;

@Manifest({OrdersPage.class, StockPage.class, PayPage.class, AuditPage.class})
interface Shop {}
