package dev.pagestore.processor.model;

import java.util.List;

/**
 * A group of filters.
 *
 * @param filters its filters, which are among the page's own; none if the group has drawn an error
 */
public record GroupModel(Key key, boolean shared, List<Key> filters) {
  public List<String> filterNames() {
    return filters.stream().map(Key::name).toList();
  }
}
