package dev.pagestore.concurrency;

import dev.pagestore.annotations.Manifest;

@Manifest({SalesPage.class, StockPage.class})
interface Shop {}
