package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.ValidatorFor;

record Journey(
    @Filter(label = "From", defaultValue = "Oslo") String from,
    @Filter(label = "To", defaultValue = "Bergen") String to) {
  @ValidatorFor("to")
  static boolean goesSomewhere(String from, String to) {
    return to != null && !to.equals(from);
  }
}
