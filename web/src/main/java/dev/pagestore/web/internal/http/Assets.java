package dev.pagestore.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Scripts, styles and icons from the class path: ours, ECharts, and the application's widgets. */
public final class Assets {
  public static final String PATH = "/_pagestore/assets/";

  private static final String OURS = "dev/pagestore/web/browser/";
  private static final String CUSTOM = "custom/";
  private static final String THEIRS = "META-INF/pagestore/widgets/";
  private static final String ECHARTS =
      "META-INF/resources/webjars/echarts/5.3.1/dist/echarts.esm.min.js";

  /** No name that matches can climb out of its folder. */
  private static final Pattern NAME =
      Pattern.compile("(?:[\\w-]+[./]){1,10}(js|css|svg|json|png|woff2)");

  private static final Pattern EDITION = Pattern.compile("^[0-9a-f]{12}/");

  private static final Map<String, String> TYPES =
      Map.of(
          "js", "text/javascript; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "svg", "image/svg+xml",
          "json", "application/json",
          "png", "image/png",
          "woff2", "font/woff2");

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Asset(byte[] plain, byte[] zipped, String tag) {}

  /** A restarted application's classes are seen only by the loader of the thread that made this. */
  private final ClassLoader application =
      requireNonNullElse(
          Thread.currentThread().getContextClassLoader(), Assets.class.getClassLoader());

  private final Map<String, Asset> cache = new ConcurrentHashMap<>();
  private final Map<String, Boolean> widgets = new ConcurrentHashMap<>();

  /** The folder that names this build's files, with its slash, or nothing. */
  private final String edition =
      Optional.ofNullable(Assets.class.getClassLoader().getResource(OURS + "index.html"))
          .flatMap(shell -> Edition.of(shell, OURS, ECHARTS))
          .map(name -> name + "/")
          .orElse("");

  /** The names come from pages' definitions, so they are few. */
  public boolean hasWidget(String name) {
    return widgets.computeIfAbsent(
        name, key -> NAME.matcher(key + ".js").matches() && find(CUSTOM + key + ".js") != null);
  }

  String shell() throws IOException {
    return new String(load("index.html").plain(), UTF_8);
  }

  /** Where the shell finds its files, with no slash at either end. */
  String folder() {
    String path = PATH + edition;
    return path.substring(1, path.length() - 1);
  }

  public void send(Exchange exchange, String path) throws IOException {
    // A tab that another build opened still gets files, but may not keep them.
    String name = EDITION.matcher(path).replaceFirst("");
    boolean lasts = !edition.isEmpty() && path.startsWith(edition) && !name.startsWith(CUSTOM);
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      throw missing();
    }
    Asset asset = load(name);
    HttpServletResponse response = exchange.response();
    response.setHeader(
        "Cache-Control", lasts ? "private, max-age=31536000, immutable" : "no-cache");
    response.setHeader("ETag", "W/" + asset.tag());
    response.addHeader("Vary", "Accept-Encoding");
    if (header(exchange, "If-None-Match").contains(asset.tag())) {
      response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
      return;
    }
    boolean zip =
        header(exchange, "Accept-Encoding").matches(".*\\bgzip\\b(?! *; *q=0(\\.0*)? *(,|$)).*");
    if (zip) {
      response.setHeader("Content-Encoding", "gzip");
    }
    exchange.send(
        HttpServletResponse.SC_OK,
        TYPES.getOrDefault(parts.group(1), ""),
        zip ? asset.zipped() : asset.plain());
  }

  private static String header(Exchange exchange, String name) {
    return requireNonNullElse(exchange.request().getHeader(name), "");
  }

  private Asset load(String name) throws IOException {
    Asset asset = cache.get(name);
    if (asset == null) {
      URL source = find(name);
      if (source == null) {
        throw missing();
      }
      asset = read(source);
      // A file in a folder is being worked on.
      if (!source.getProtocol().equals("file")) {
        cache.put(name, asset);
      }
    }
    return asset;
  }

  private @Nullable URL find(String name) {
    if (name.startsWith(CUSTOM)) {
      return application.getResource(THEIRS + name.substring(CUSTOM.length()));
    }
    return Assets.class
        .getClassLoader()
        .getResource(name.equals("echarts.js") ? ECHARTS : OURS + name);
  }

  private static Refusal missing() {
    return new Refusal(HttpServletResponse.SC_NOT_FOUND, "There is no such file.");
  }

  private static Asset read(URL source) throws IOException {
    URLConnection connection = source.openConnection();
    // A cached connection keeps its jar open after the application has been undeployed.
    connection.setUseCaches(false);
    byte[] plain;
    try (InputStream in = connection.getInputStream()) {
      plain = in.readAllBytes();
    }
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(plain);
    }
    CRC32 sum = new CRC32();
    sum.update(plain);
    return new Asset(
        plain, zipped.toByteArray(), "\"%x-%x\"".formatted(plain.length, sum.getValue()));
  }
}
