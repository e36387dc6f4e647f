package com.example;

import dev.pagestore.web.DashboardServer;

public class Main {
  public static void main(String[] args) {
    var server =
        DashboardServer.of(options -> new SavingsPageStore(new SavingsPage(), options))
            .port(8080)
            .start();
    System.out.println("Open " + server.uri());
  }
}
