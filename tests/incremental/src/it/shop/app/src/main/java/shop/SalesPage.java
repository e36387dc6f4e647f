package shop;

import dev.pagestore.annotations.Page;
import lib.Base;
import lib.Shared;

@Page(title = "Sales", filters = Shared.class)
public class SalesPage extends Base {}
