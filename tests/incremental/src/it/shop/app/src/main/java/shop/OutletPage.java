package shop;

import dev.pagestore.annotations.Page;
import lib.StockPage;

@Page(title = "Outlet")
public class OutletPage extends StockPage {}
