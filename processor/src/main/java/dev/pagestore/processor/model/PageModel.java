package dev.pagestore.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A page, or as much of a broken one as could be read.
 *
 * @param instance the type of the page in its store's constructors
 * @param constructor its constructor without parameters, if the store can call one
 * @param records its records of filters, state and charts, in that order, as far as it has them
 * @param inheritedCharts whether its record of charts is named through an heir of the class around
 *     it
 */
public record PageModel(
    PageIdentity identity,
    Output output,
    TypeName instance,
    @Nullable Constructor constructor,
    Widget widget,
    boolean loadOnChange,
    Map<KeyKind, ClassName> records,
    boolean inheritedCharts,
    List<FilterModel> filters,
    List<GroupModel> groups,
    List<ChartModel> charts,
    List<StateModel> state,
    List<Key> computed,
    List<Key> sources,
    List<MethodModel> methods,
    List<ActionModel> actions) {

  /** A constructor without parameters. */
  public record Constructor(List<TypeName> thrown) {}

  public List<Key> keys(KeyKind kind) {
    return switch (kind) {
      case FILTER -> filters.stream().map(FilterModel::key).toList();
      case CHART -> charts.stream().map(ChartModel::key).toList();
      case STATE -> state.stream().map(StateModel::key).toList();
      case GROUP -> groups.stream().map(GroupModel::key).toList();
      case COMPUTED -> computed;
      case SOURCE -> sources;
    };
  }

  public List<Key> keys() {
    List<Key> keys = new ArrayList<>();
    for (KeyKind kind : KeyKind.values()) {
      keys.addAll(keys(kind));
    }
    return keys;
  }

  public List<MethodModel> methods(Role role) {
    List<MethodModel> found = new ArrayList<>();
    for (MethodModel method : methods) {
      if (method.role() == role) {
        found.add(method);
      }
    }
    return found;
  }

  /** The first method in a role that names a key. */
  public @Nullable MethodModel method(Role role, Key key) {
    for (MethodModel method : methods) {
      if (method.role() == role
          && !method.keys().isEmpty()
          && method.keys().get(0).value().equals(key.name())) {
        return method;
      }
    }
    return null;
  }

  /** The group that holds a filter. */
  public @Nullable GroupModel groupOf(Key filter) {
    for (GroupModel group : groups) {
      if (group.filters().contains(filter)) {
        return group;
      }
    }
    return null;
  }

  /** The components of one of its records: the keys, with each group in place of its filters. */
  public List<Key> components(KeyKind kind) {
    List<Key> components = new ArrayList<>();
    for (Key key : keys(kind)) {
      GroupModel group = groupOf(key);
      if (group == null) {
        components.add(key);
      } else if (group.filters().get(0).equals(key)) {
        components.add(group.key());
      }
    }
    return components;
  }
}
