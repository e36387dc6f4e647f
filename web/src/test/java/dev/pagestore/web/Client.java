package dev.pagestore.web;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.pagestore.web.internal.text.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;

/** A browser tab without the browser: it sends commands, and keeps what the updates add up to. */
final class Client implements WebSocket.Listener, AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Set<String> GROUPS = Set.of("filters", "options", "charts", "data", "kept");

  private final Map<String, Object> view = new HashMap<>();
  private final List<String> messages = new ArrayList<>();
  private final StringBuilder parts = new StringBuilder();
  private WebSocket socket;
  private int sent;
  private String farewell;
  private volatile boolean reading = true;

  /** Connects in the locale en-US and UTC. The headers are names and values in turn. */
  static Client connect(URI base, String... headers) {
    return connectAs(base, "en-US", "UTC", headers);
  }

  static Client connectAs(URI base, String locale, String zone, String... headers) {
    WebSocket.Builder builder = HTTP.newWebSocketBuilder();
    for (int i = 0; i < headers.length; i += 2) {
      builder.header(headers[i], headers[i + 1]);
    }
    Client client = new Client();
    String address = base + "_pagestore/socket?locale=" + locale + "&zone=" + zone;
    client.socket =
        builder.buildAsync(URI.create(address.replaceFirst("http", "ws")), client).join();
    return client;
  }

  static HttpResponse<String> get(String address, String... headers) throws Exception {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address));
    if (headers.length > 0) {
      request.headers(headers);
    }
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  Client open(String link) {
    return tell("open", "link", link).settled();
  }

  Client set(String key, String... texts) {
    return tell("set", "key", key, "texts", List.of(texts)).settled();
  }

  Client type(String key, String... texts) {
    return tell("type", "key", key, "texts", List.of(texts)).settled();
  }

  /** Sends a command with the given names and values, and waits for its answer. */
  Client tell(String name, Object... fields) {
    post(name, fields);
    return until(() -> Integer.valueOf(sent).equals(at("ack")));
  }

  void post(String name, Object... fields) {
    Map<Object, Object> command = new LinkedHashMap<>(Map.of("do", name));
    for (int i = 0; i < fields.length; i += 2) {
      command.put(fields[i], fields[i + 1]);
    }
    postText(Json.write(command));
  }

  void postText(String text) {
    sent++;
    // The server may hang up before it has read all.
    socket.sendText(text, true).exceptionally(hungUp -> socket).join();
  }

  /** Waits until nothing is loading. */
  Client settled() {
    return until(
        () ->
            !String.valueOf(at("charts")).contains("LOADING")
                && !String.valueOf(at("filters")).contains("loading=true"));
  }

  synchronized Client until(BooleanSupplier condition) {
    long deadline = System.nanoTime() + SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      if (farewell != null || System.nanoTime() > deadline) {
        throw new AssertionError("Waited in vain. Farewell: " + farewell + ". View: " + view);
      }
      try {
        wait(1_000);
      } catch (InterruptedException interrupted) {
        throw new AssertionError(interrupted);
      }
    }
    return this;
  }

  /** Waits for the server to hang up, and returns its code and words. */
  synchronized String farewell() {
    until(() -> farewell != null);
    return farewell;
  }

  synchronized boolean isClosed() {
    return farewell != null;
  }

  /** The value at a path of names and positions, such as {@code data.sales.rows.0}. */
  synchronized Object at(String path) {
    Object value = view;
    for (String step : path.split("\\.", -1)) {
      value =
          value instanceof List<?> list
              ? list.get(Integer.parseInt(step))
              : value instanceof Map<?, ?> map ? map.get(step) : null;
    }
    return value;
  }

  String text(String path) {
    return String.valueOf(at(path));
  }

  /** Returns the messages that have come since the last call. */
  synchronized String news() {
    String all = String.join("\n", messages);
    messages.clear();
    return all;
  }

  /** From now on no message is read and no ping is answered. */
  void stopReading() {
    reading = false;
  }

  void resumeReading() {
    reading = true;
    socket.request(1);
  }

  @Override
  public synchronized CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    parts.append(part);
    if (last) {
      messages.add(parts.toString());
      merge(parts.toString());
      parts.setLength(0);
      notifyAll();
    }
    readOn(from);
    return null;
  }

  @Override
  public CompletionStage<?> onPing(WebSocket from, ByteBuffer message) {
    readOn(from);
    return null;
  }

  private void readOn(WebSocket from) {
    if (reading) {
      from.request(1);
    }
  }

  private void merge(String message) {
    Map<String, Object> update;
    try {
      update = Json.read(message);
    } catch (IOException notJson) {
      throw new UncheckedIOException(notJson);
    }
    if (update.containsKey("page")) {
      view.keySet().removeAll(Set.of("filters", "options", "charts", "data"));
    }
    update.forEach(
        (name, value) -> {
          if (GROUPS.contains(name) && view.get(name) instanceof Map<?, ?> before) {
            Map<Object, Object> merged = new LinkedHashMap<>(before);
            merged.putAll((Map<?, ?>) value);
            view.put(name, merged);
          } else {
            view.put(name, value);
          }
        });
  }

  @Override
  public synchronized CompletionStage<?> onClose(WebSocket from, int code, String words) {
    farewell = code + " " + words;
    notifyAll();
    return null;
  }

  @Override
  public synchronized void onError(WebSocket from, Throwable failure) {
    farewell = failure.toString();
    notifyAll();
  }

  @Override
  public void close() {
    socket.abort();
  }
}
