package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Manifest;

@Manifest(ShopPage.class)
public interface Shop {}
