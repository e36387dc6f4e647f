package dev.pagestore.web.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.Optional;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An address below the dashboard's base. People keep these, so every later release reads them.
 *
 * <p>Servers and proxies refuse a request line of about 8 KB. So a long query is packed, and one
 * that is still too long goes in the fragment, which a browser never sends. The parameters that
 * this class adds have a dot in their names, which no filter's key can have.
 *
 * @param path decoded, without a slash at either end
 * @param query form-encoded; null if there is none, which keeps a page's filters
 */
public record Link(String path, @Nullable String query) {
  public static final String SECTION = "page.section";
  public static final String ZONE = "page.zone";
  private static final String PACKED = "page.packed=";

  /** The longest query that is made. It leaves room for a section below what a store reads. */
  public static final int LONGEST_QUERY = 250_000;

  private static final int LONGEST_READ = 256 * 1024;
  private static final int LONGEST_PLAIN = 2_000;
  private static final int LONGEST_SENT = 6_000;

  /** Reads a path, query and fragment as an address bar has them. */
  public static Link parse(String address) {
    String[] halves = address.split("#", 2);
    String[] parts = halves[0].split("\\?", 2);
    String query = parts.length == 2 ? parts[1] : null;
    if (halves.length == 2 && halves[1].startsWith("?")) {
      query = halves[1].substring(1);
    }
    return of(decode(parts[0].replace("+", "%2B")), query);
  }

  /** Takes a decoded path, and a query that may be packed. */
  public static Link of(String path, @Nullable String query) {
    int start = path.startsWith("/") ? 1 : 0;
    int end = path.length() > start && path.endsWith("/") ? path.length() - 1 : path.length();
    return new Link(path.substring(start, end), query == null ? null : unpacked(query));
  }

  public Optional<String> parameter(String name) {
    for (String pair : query == null ? new String[0] : query.split("&", -1)) {
      if (pair.startsWith(name + "=")) {
        return Optional.of(decode(pair.substring(name.length() + 1)));
      }
    }
    return Optional.empty();
  }

  public Link with(String name, String value) {
    String pair = name + "=" + URLEncoder.encode(value, UTF_8);
    // Any other parameter also keeps a query from being empty, which is all that "all-defaults"
    // does.
    boolean alone = query == null || query.isEmpty() || query.equals("all-defaults");
    return new Link(path, alone ? pair : query + "&" + pair);
  }

  /** The link for an address bar, relative to the base. */
  public String address() {
    if (query == null) {
      return encodePath(path);
    }
    String shortened = shortened(query);
    return encodePath(path) + (shortened.length() > LONGEST_SENT ? "#?" : "?") + shortened;
  }

  /** The query for a request, with its question mark, unless it is too long for one. */
  public Optional<String> requestQuery() {
    String shortened = shortened(query == null ? "" : query);
    return shortened.length() > LONGEST_SENT ? Optional.empty() : Optional.of("?" + shortened);
  }

  public static String encodePath(String path) {
    return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException malformed) {
      return text;
    }
  }

  private static String shortened(String query) {
    if (query.length() <= LONGEST_PLAIN) {
      return query;
    }
    try (InputStream in =
        new DeflaterInputStream(new ByteArrayInputStream(query.getBytes(UTF_8)))) {
      String packed =
          PACKED + Base64.getUrlEncoder().withoutPadding().encodeToString(in.readAllBytes());
      return packed.length() < query.length() ? packed : query;
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static String unpacked(String query) {
    if (!query.startsWith(PACKED)) {
      return query;
    }
    // Mail programs add parameters of their own.
    int end = query.contains("&") ? query.indexOf('&') : query.length();
    String text = query.substring(PACKED.length(), end);
    try (InputStream in =
        new InflaterInputStream(new ByteArrayInputStream(Base64.getUrlDecoder().decode(text)))) {
      byte[] bytes = in.readNBytes(LONGEST_READ + 1);
      if (bytes.length > LONGEST_READ) {
        throw new Mistake("This link holds more than " + LONGEST_READ / 1024 + " KiB of filters.");
      }
      return new String(bytes, UTF_8) + query.substring(end);
    } catch (IOException | IllegalArgumentException damaged) {
      throw new Mistake("This link is damaged. Its end may have been cut off.");
    }
  }
}
