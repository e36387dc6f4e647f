package reports;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.ValidatorFor;

/** A base for pages in other packages, which is why its annotated method is public. */
public abstract class RegionalPage {
  public record Filters(
      @Filter(
              label = "Region",
              options = {@Option(key = "north"), @Option(key = "south")})
          String region,
      @Filter(label = "Top", defaultValue = "3") int top) {}

  @ValidatorFor("top")
  public boolean isPositive(int top) {
    return top > 0;
  }
}
