package dev.pagestore.sample;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class SampleAppTest {
  private final StringWriter printed = new StringWriter();

  @Test
  void itPrintsALoopbackAddressThatServesSyntheticDataToAllowedNames() throws Exception {
    PipedWriter out = new PipedWriter();
    BufferedReader lines = new BufferedReader(new PipedReader(out));
    Thread app =
        new Thread(
            () ->
                SampleApp.commandLine()
                    .setOut(new PrintWriter(out, true))
                    .execute("--port", "0", "--allow-host", "reports.example"));
    app.start();
    try {
      String line = lines.readLine();
      assertThat(line).startsWith("Synthetic data, 10,000 reports. Open http://127.0.0.1:");

      URI totals = URI.create(line.replaceAll(".*(http\\S+).*", "$1") + "strikes/totals.csv");
      try (var csv = totals.toURL().openStream()) {
        assertThat(new String(csv.readAllBytes(), UTF_8)).contains("\r\n10000,");
      }
      assertThat(answerTo("reports.example", totals)).isEqualTo("HTTP/1.1 200 OK");
      assertThat(answerTo("elsewhere.example", totals)).isEqualTo("HTTP/1.1 403 Forbidden");
    } finally {
      app.interrupt();
      app.join();
    }
  }

  @Test
  void helpNamesTheOptions() {
    assertThat(run("--help")).isEqualTo(0);
    assertThat(printed.toString()).containsMatch("(?s)--port N.*--data FILE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --data absent.csv | 1 | absent.csv: there is no such file.
          --port 70000      | 2 | --port must be from 0 to 65535
          --port many       | 2 | many
          --encoding runes  | 2 | runes
          --allow-host a/b  | 2 | --allow-host takes a name
          --colour          | 2 | --colour
          """)
  void aMistakeIsOneLine(String arguments, int exitCode, String cause) {
    assertThat(run(arguments.split(" "))).isEqualTo(exitCode);
    assertThat(onlyLine()).contains(cause);
  }

  @Test
  void aPortInUseIsOneLine() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      // A process of its own shows what libraries print, too.
      Process app =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "--enable-native-access=ALL-UNNAMED",
                  "-cp",
                  System.getProperty("java.class.path"),
                  SampleApp.class.getName(),
                  "--port",
                  "" + taken.getLocalPort())
              .redirectErrorStream(true)
              .start();
      app.inputReader(UTF_8)
          .lines()
          .filter(line -> !line.startsWith("Picked up"))
          .forEach(line -> printed.append(line + "\n"));

      assertThat(app.waitFor()).isEqualTo(1);
      assertThat(onlyLine()).startsWith("Cannot listen on 127.0.0.1, port " + taken.getLocalPort());
    }
  }

  /** The status line of a request to our server that calls it by that name. */
  private static String answerTo(String name, URI address) throws Exception {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      String request =
          "GET "
              + address.getPath()
              + " HTTP/1.1\r\nHost: "
              + name
              + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8)
          .lines()
          .findFirst()
          .orElseThrow();
    }
  }

  private int run(String... arguments) {
    PrintWriter out = new PrintWriter(printed, true);
    return SampleApp.commandLine().setOut(out).setErr(out).execute(arguments);
  }

  private String onlyLine() {
    List<String> lines = printed.toString().lines().toList();
    assertThat(lines).hasSize(1);
    return lines.get(0);
  }
}
