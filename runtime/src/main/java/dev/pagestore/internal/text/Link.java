package dev.pagestore.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A link, taken apart.
 *
 * @param path what stands before the question mark, as it was given
 * @param query what stands after it, up to the fragment; null if there is no question mark
 */
public record Link(String path, @Nullable String query) {
  /** Stands for the empty query, whose question mark would be cut off. It is no filter's key. */
  private static final String ALL_DEFAULTS = "all-defaults";

  /** An ampersand that HTML has written by its number starts no fragment. */
  private static final Pattern FRAGMENT = Pattern.compile("(?<!&)#|#(?!0*+38;|[xX]0*+26;)");

  /** A path has no ampersand, and an equals sign only after a slash, as in a session's id. */
  private static final Pattern PATH = Pattern.compile("[^?&=/]*+(?:/[^?&]*+)?\\?");

  /** Takes a link apart. */
  public static Link parse(String link) {
    String[] parts = withoutFragment(link).split("\\?", 2);
    return new Link(parts[0], parts.length == 2 ? parts[1] : null);
  }

  /** The query in a text that is either a query, with or without its question mark, or a link. */
  static String queryIn(String given) {
    String text = given.stripLeading();
    Matcher path = PATH.matcher(text);
    if (!path.lookingAt()) {
      return text;
    }
    String query = text.substring(path.end());
    if (text.startsWith("?")) {
      return query;
    }
    // Mail puts angle brackets round a link.
    query = query.stripTrailing();
    boolean bracketed = text.startsWith("<") && query.endsWith(">");
    return withoutFragment(query.substring(0, query.length() - (bracketed ? 1 : 0)));
  }

  private static String withoutFragment(String text) {
    Matcher fragment = FRAGMENT.matcher(text);
    return fragment.find() ? text.substring(0, fragment.start()) : text;
  }

  /** A link that sets all filters, also if the query is empty. */
  public static String join(String path, String query) {
    return path + "?" + (query.isEmpty() ? ALL_DEFAULTS : query);
  }

  /** Whether this names a page's path, which starts with a slash. */
  public boolean leadsTo(String pagePath) {
    String given = FormEncoding.decode(path.strip());
    return pagePath.equals(given) || (pagePath + "/").equals(given);
  }
}
