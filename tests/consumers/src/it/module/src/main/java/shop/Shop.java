package shop;

import dev.pagestore.annotations.Manifest;

@Manifest(SalesPage.class)
interface Shop {}
