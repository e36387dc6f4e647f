package dev.pagestore.consumers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A process that listens on a port of the loopback address. */
record Server(Process process, int port, Path logFile) {
  static final String HOST = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  static Server start(List<String> command, Path folder, int port) throws IOException {
    // Not in the folder, which is gone by the time somebody wonders why a test failed.
    Path log = Files.createDirectories(Path.of("target", "server-logs")).resolve(port + ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    return new Server(process, port, log);
  }

  /** Starts an application, with settings as {@code name=value}. */
  static Server start(SpringBuild build, String... settings) throws IOException {
    Path folder = build.project().folder();
    int port = freePort();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(Project.QUICK_START);
    command.add("-Djava.io.tmpdir=" + Files.createTempDirectory(folder, "tmp"));
    command.addAll(build.launch());
    command.addAll(List.of("--server.address=" + HOST, "--server.port=" + port));
    List.of(settings).forEach(setting -> command.add("--" + setting));
    return start(command, folder, port);
  }

  void awaitListening() throws InterruptedException {
    long start = System.nanoTime();
    while (!isListening()) {
      if (process.waitFor(50, MILLISECONDS) || System.nanoTime() - start > PATIENCE.toNanos()) {
        fail("The server did not start:\n" + log());
      }
    }
  }

  private boolean isListening() {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException refused) {
      return false;
    }
  }

  URI uri(String path) {
    return URI.create("http://" + HOST + ":" + port + path);
  }

  String log() {
    try {
      return new String(Files.readAllBytes(logFile), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** As a power cut does: it says goodbye to nobody. */
  void kill() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  void stop() throws InterruptedException {
    process.destroy();
    if (!process.waitFor(1, MINUTES)) {
      kill();
      fail("The server did not stop:\n" + log());
    }
  }
}
