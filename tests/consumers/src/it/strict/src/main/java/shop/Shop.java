package shop;

import dev.pagestore.annotations.Manifest;

@Manifest({SalesPage.class, LegacyPage.class})
public interface Shop {}
