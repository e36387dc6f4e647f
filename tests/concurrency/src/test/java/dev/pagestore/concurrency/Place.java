package dev.pagestore.concurrency;

import dev.pagestore.annotations.Filter;

/** The filter group that {@link SalesPage} and {@link StockPage} share. */
record Place(@Filter(label = "Region") int region) {}
