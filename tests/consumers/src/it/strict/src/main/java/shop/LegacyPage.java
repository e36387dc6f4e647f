package shop;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import java.util.List;

/** Uses what is deprecated, which must draw no warning from its store. */
@Page(key = "legacy", title = "Legacy")
public final class LegacyPage {
  /**
   * A size.
   *
   * @deprecated sizes are numbers now
   */
  @Deprecated
  public enum Size {
    SMALL,
    LARGE
  }

  public record Filters(@Filter(label = "Size") Size size) {}

  public record Charts(@Chart(title = "Sizes") List<String> sizes) {}

  /**
   * Loads the sizes.
   *
   * @deprecated sizes are numbers now
   */
  @Deprecated(forRemoval = true)
  @LoadData
  Charts load(Size size) {
    List<String> sizes = List.of(size.name());
    return new Charts(sizes);
  }
}
