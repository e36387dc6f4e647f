package dev.pagestore.incremental;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/**
 * One step of the series that both tools go through.
 *
 * @param shown what the errors, or else the stores' values and sources, must then hold
 */
record Edit(String name, Change change, String shown) {
  interface Change {
    void apply(Shop shop) throws IOException;
  }

  static final Edit OF_ONE_PAGE =
      replace("a page", "shop.StaffPage", "title = \"Staff\"", "title = \"Crew\"", "\"Crew\"");

  /** Each step changes one thing, so that no step can hide what another overlooks. */
  static final List<Edit> SERIES =
      List.of(
          replace("a default in lib's record", "lib.Shared", "\"old\"", "\"new\"", "First=new"),
          replace("lib's constant that is a default", "lib.Level", "LOW", "LEAST", "\"LOW\""),
          replace("lib's constant back again", "lib.Level", "LEAST", "LOW", "Level=LOW"),
          rename("a parameter of lib's base class", "lib.Base", "a", "b", "pick=second"),
          replace("a default of lib's widget", "lib.Gauge", "blue", "green", "colours=red,green"),
          replace("the name of lib's widget", "lib.Gauge", "\"gauge\"", "\"dial\"", "\"dial\""),
          replace("the column that a widget shows", "lib.Stop", "minutes", "hours", "\"minutes\""),
          replace("that column back again", "lib.Stop", "hours", "minutes", "r.minutes()"),
          replace("a default in lib's group", "lib.Where", "Lund", "Ystad", "Ystad"),
          replace(
              "a new filter in lib's group",
              "lib.Where",
              "String street",
              "String street, @Filter(label = \"Floor\") int floor",
              "getFloorFilter()"),
          replace(
              "the filter that a group validates",
              "lib.Where",
              "(\"town\")",
              "(\"street\")",
              "validatorFor(\"street\""),
          replace("a new column in lib's row", "lib.Row", "count", "count, int sum", "count, sum]"),
          rename("a parameter of lib's page", "lib.StockPage", "shelf", "depot", "place=main"),
          replace("the key of a listed page", "lib.StockPage", "\"stock\"", "\"goods\"", "goods()"),
          replace("a constant that a record reads", "shop.Names", "north", "west", "Region=west"),
          replace("a constant that a page reads", "shop.Keys", "costs", "bills", "bills()"),
          replace(
              "a parameter of an abstract method",
              "shop.Rostered",
              "region",
              "team",
              "heading=sales"),
          replace("a new column in a row", "shop.Shift", "day", "day, int hours", "[day, hours]"),
          replace("the constant that is a default", "shop.Size", "SMALL", "TINY", "\"SMALL\""),
          replace("that constant back again", "shop.Size", "TINY", "SMALL", "Size=SMALL"),
          OF_ONE_PAGE,
          new Edit(
              "a new page that waits a round for a generated type",
              shop ->
                  Files.writeString(
                      shop.source("shop.HelpPage"),
                      """
                      package shop;

                      @dev.pagestore.annotations.Page(title = "Help")
                      class HelpPage {
                        record State(ShopStores stores) {}
                      }
                      """),
              "ShopStores getStores()"),
          replace("a type that never comes", "shop.HelpPage", "ShopStores", "Missing", "Missing"),
          replace(
              "that type back again",
              "shop.HelpPage",
              "Missing s",
              "ShopStores all, int s",
              "getAll()"),
          new Edit(
              "that page deleted", shop -> Files.delete(shop.source("shop.HelpPage")), "Crew"));

  /** Neither tool sees this, as the members of the class are the same in name and type. */
  static final Change UNSEEN =
      shop -> shop.replace("lib.Row", "String name, String note", "String note, String name");

  /** What the stores may report after it. */
  static final String RIGHT_OR_REFUSED =
      "\\[note, name, count|^.StaleStore. The store of shop.SalesPage is out of date: lib.Row had";

  static Edit replace(String name, String className, String from, String to, String shown) {
    return new Edit(name, shop -> shop.replace(className, from, to), shown);
  }

  /** Renames the parameter of a method that returns it. */
  static Edit rename(String name, String className, String from, String to, String shown) {
    String method = "String %1$s) {\n    return %1$s;";
    return replace(name, className, method.formatted(from), method.formatted(to), shown);
  }

  void check(Outcome incremental, Outcome clean) {
    assertThat(incremental.shown()).contains(shown);
    incremental.assertSameAs(clean);
  }
}
