package dev.pagestore.browser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A proxy on loopback between the browser and a test's server. As a careless one does, it serves
 * under a prefix that the server does not know, and drops the port from {@code Host}.
 */
final class Relay implements AutoCloseable {
  private final InetAddress loopback = InetAddress.getLoopbackAddress();
  private final ServerSocket door = new ServerSocket(0, 50, loopback);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile CompletableFuture<Void> flowing = CompletableFuture.completedFuture(null);
  private volatile int target;

  Relay() throws IOException {
    threads.execute(this::accept);
  }

  String origin() {
    return "http://127.0.0.1:" + door.getLocalPort();
  }

  URI uri() {
    return URI.create(origin() + "/outer/");
  }

  /** Sends the connections that come from now on to that server. */
  void leadTo(URI server) {
    target = server.getPort();
  }

  /** Holds back all bytes, and closes nothing. */
  void stall() {
    flowing = new CompletableFuture<>();
  }

  void resume() {
    flowing.complete(null);
  }

  private void accept() {
    try {
      while (true) {
        Socket browser = door.accept();
        threads.execute(() -> connect(browser));
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private void connect(Socket browser) {
    try (browser;
        Socket server = new Socket(loopback, target)) {
      threads.execute(() -> copy(browser, server));
      copy(server, browser);
    } catch (IOException down) {
      // The browser sees its connection close.
    }
  }

  /** On loopback, a request's few lines come in one read. */
  private void copy(Socket from, Socket to) {
    byte[] buffer = new byte[64 * 1024];
    try (to) {
      to.setTcpNoDelay(true);
      for (int length; (length = from.getInputStream().read(buffer)) >= 0; ) {
        String bytes = new String(buffer, 0, length, ISO_8859_1);
        if (bytes.startsWith("GET /outer/")) {
          bytes = bytes.replaceFirst("/outer", "").replaceFirst("(Host: [\\d.]+):\\d+", "$1");
        }
        flowing.join();
        to.getOutputStream().write(bytes.getBytes(ISO_8859_1));
      }
      flowing.join();
    } catch (IOException gone) {
      // Either end may hang up.
    }
  }

  @Override
  public void close() throws IOException {
    resume();
    door.close();
    threads.shutdown();
  }
}
