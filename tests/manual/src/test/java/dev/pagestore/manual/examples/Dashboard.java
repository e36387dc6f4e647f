package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Manifest;

@Manifest({SalesPage.class, Login.class, Admin.class})
interface Dashboard {}
