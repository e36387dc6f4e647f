package dev.pagestore.concurrency;

import dev.pagestore.annotations.Manifest;

@Manifest({CheckingPage.class, SavingsPage.class})
interface Bank {}
