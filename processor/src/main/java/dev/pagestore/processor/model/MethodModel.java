package dev.pagestore.processor.model;

import dev.pagestore.processor.report.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method that the runtime calls. One with several annotations has a model for each.
 *
 * @param keys the keys that its annotation names, less those that drew an error; for a computed
 *     value or source, its own
 * @param gives the collections in the result of a computed value or source, if it is one
 */
public record MethodModel(
    Role role,
    Callee callee,
    List<Text> keys,
    List<Argument> arguments,
    Result result,
    ValueShape.@Nullable Container gives,
    Site site) {
  /** What a method returns. */
  public enum Result {
    NONE,
    VALUE,
    FUTURE
  }

  public List<String> keysByName() {
    List<String> names = new ArrayList<>();
    for (Argument argument : arguments) {
      if (argument instanceof Argument.ByName byName) {
        names.add(byName.key());
      }
    }
    return names;
  }

  public boolean takesFilters() {
    return arguments.contains(Argument.ByType.FILTERS);
  }

  public boolean takesStore() {
    return arguments.contains(Argument.ByType.OWN_STORE)
        || arguments.contains(Argument.ByType.ANY_STORE);
  }
}
