package dev.pagestore.benchmarks;

import static java.util.concurrent.TimeUnit.MINUTES;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One WebSocket, which asks and waits for the message that holds the answer. */
final class WebClient implements WebSocket.Listener, AutoCloseable {
  static final String SOCKET = "/_pagestore/socket";

  /** Without a pool of its own, whose hand-overs would add the same time to both contenders. */
  private static final HttpClient HTTP = HttpClient.newBuilder().executor(Runnable::run).build();

  private final StringBuilder parts = new StringBuilder();
  private final WebSocket socket;
  private volatile Predicate<String> awaited = message -> false;
  private volatile CompletableFuture<String> answer = new CompletableFuture<>();

  WebClient(URI base, String path) {
    socket =
        HTTP.newWebSocketBuilder()
            .buildAsync(URI.create("ws://" + base.getAuthority() + path), this)
            .join();
  }

  /** Opens the first page, and waits until so many charts have their rows. */
  void open(int charts) {
    AtomicInteger missing = new AtomicInteger(charts);
    ask(
            "{\"do\":\"open\",\"link\":\"\"}",
            message -> missing.addAndGet(1 - message.split("\"rows\":", -1).length) <= 0)
        .orTimeout(2, MINUTES)
        .join();
  }

  CompletableFuture<String> ask(String message, String partOfAnswer) {
    return ask(message, received -> received.contains(partOfAnswer));
  }

  private CompletableFuture<String> ask(String message, Predicate<String> isAnswer) {
    CompletableFuture<String> next = new CompletableFuture<>();
    awaited = isAnswer;
    answer = next;
    socket.sendText(message, true).join();
    return next;
  }

  String await(String message, String partOfAnswer) {
    return ask(message, partOfAnswer).orTimeout(2, MINUTES).join();
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    parts.append(part);
    if (last) {
      String message = parts.toString();
      parts.setLength(0);
      if (awaited.test(message)) {
        answer.complete(message);
      }
    }
    from.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    onError(from, new IllegalStateException("The server hung up: " + reason));
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable failure) {
    answer.completeExceptionally(failure);
  }

  @Override
  public void close() {
    socket.abort();
  }
}
