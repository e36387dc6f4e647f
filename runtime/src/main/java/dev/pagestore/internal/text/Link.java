package dev.pagestore.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * A link, taken apart.
 *
 * @param path what stands before the question mark, as it was given
 * @param query what stands after it, up to the fragment; null if there is no question mark
 */
public record Link(String path, @Nullable String query) {
  /** Takes a link apart. */
  public static Link parse(String link) {
    int fragment = link.indexOf('#');
    String[] parts = (fragment < 0 ? link : link.substring(0, fragment)).split("\\?", 2);
    return new Link(parts[0], parts.length == 2 ? parts[1] : null);
  }

  /** A link that sets all filters, also if the query is empty. */
  public static String join(String path, String query) {
    return path + "?" + query;
  }

  /** Whether this names a page's path, which starts with a slash. */
  public boolean leadsTo(String pagePath) {
    String given = FormEncoding.decode(path.strip());
    return pagePath.equals(given) || (pagePath + "/").equals(given);
  }
}
