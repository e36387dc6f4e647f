package dev.pagestore.concurrency;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;

/** Its filter is never valid: 1 is on offer and refused, and 2 is accepted but not on offer. */
@Page(key = "strict", title = "Strict")
final class StrictPage {
  record Filters(@Filter(label = "Size", options = @Option(key = "1"), strict = true) int size) {}

  @ValidatorFor("size")
  boolean isEven(int size) {
    return size % 2 == 0;
  }
}
