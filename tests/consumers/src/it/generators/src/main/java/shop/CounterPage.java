package shop;

import dev.pagestore.annotations.DefaultFor;
import dev.pagestore.annotations.Page;
import lombok.NoArgsConstructor;

/** Gains a constructor without parameters from Lombok, so its store must have one too. */
@Page(title = "Counter")
@NoArgsConstructor
public class CounterPage {
  public record State(int count) {}

  private int start = 7;

  public CounterPage(int start) {
    this.start = start;
  }

  @DefaultFor("count")
  int start() {
    return start;
  }
}
