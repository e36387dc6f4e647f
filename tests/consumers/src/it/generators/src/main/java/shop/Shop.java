package shop;

import dev.pagestore.annotations.Manifest;

@Manifest({SalesPage.class, TotalPage.class})
public interface Shop {}
