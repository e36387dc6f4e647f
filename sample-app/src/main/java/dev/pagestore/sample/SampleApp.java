package dev.pagestore.sample;

import dev.pagestore.sample.csv.DataFileException;
import dev.pagestore.sample.csv.DateOrder;
import dev.pagestore.sample.csv.StrikeFile;
import dev.pagestore.sample.data.Strike;
import dev.pagestore.sample.data.StrikeRepository;
import dev.pagestore.sample.data.SyntheticStrikes;
import dev.pagestore.sample.pages.Dashboard;
import dev.pagestore.web.DashboardServer;
import java.io.UncheckedIOException;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The command line. */
@Command(
    name = "java -jar sample-app.jar",
    description = "Serves a dashboard of wildlife strikes on aircraft.",
    sortOptions = false,
    sortSynopsis = false,
    separator = " ")
public final class SampleApp implements Callable<Integer> {
  private static final int SYNTHETIC_ROWS = 10_000;
  private static final int LAST_PORT = 65_535;

  @Option(names = "--port", paramLabel = "N", description = "Default: 7070. 0 takes any free port.")
  int port = 7070;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "A CSV file of FAA strike reports. Default: synthetic data.")
  @Nullable Path data;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, if it is not Unicode: windows-1252, say.")
  @Nullable Charset encoding;

  @Option(
      names = "--date-order",
      paramLabel = "DMY|MDY",
      description = "How to read 01/02/2024, if the file does not show it.")
  @Nullable DateOrder dateOrder;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen. Default: 127.0.0.1, this machine alone.")
  String host = "127.0.0.1";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "A further host name to answer to on loopback: a proxy's, say.")
  List<String> otherNames = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  private final CommandLine commandLine;

  private SampleApp() {
    commandLine = new CommandLine(this).setCaseInsensitiveEnumValuesAllowed(true);
    commandLine.setParameterExceptionHandler(
        (mistake, arguments) -> fail(ExitCode.USAGE, mistake.getMessage() + ". See --help."));
  }

  /** Serves until the process is stopped. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new SampleApp().commandLine;
  }

  @Override
  public Integer call() throws SQLException {
    if (port < 0 || port > LAST_PORT) {
      return fail(ExitCode.USAGE, "--port must be from 0 to " + LAST_PORT + ", not " + port + ".");
    }
    try {
      serve(
          data == null
              ? SyntheticStrikes.generate(SYNTHETIC_ROWS)
              : StrikeFile.read(data, encoding, dateOrder));
    } catch (DataFileException unreadable) {
      return fail(ExitCode.SOFTWARE, data + ": " + unreadable.getMessage());
    } catch (UncheckedIOException refused) {
      return refused.getCause() instanceof UnknownHostException
          ? fail(ExitCode.USAGE, "Cannot listen on " + host + ": there is no such host.")
          : fail(
              ExitCode.SOFTWARE, refused.getMessage() + " Choose another with --port or --host.");
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.OK;
  }

  private void serve(List<Strike> strikes) throws SQLException, InterruptedException {
    String source = data == null ? "Synthetic data" : String.valueOf(data.getFileName());
    String note = String.format(Locale.US, "%s, %,d reports", source, strikes.size());
    try (StrikeRepository repository = new StrikeRepository(strikes)) {
      DashboardServer.Builder builder =
          Dashboard.server(repository).note(note).host(host).port(port);
      otherNames.forEach(name -> allow(builder, name));
      try (DashboardServer server = builder.start()) {
        commandLine.getOut().println(note + ". Open " + server.uri() + " (Ctrl+C stops it)");
        server.join();
      }
    }
  }

  private void allow(DashboardServer.Builder builder, String name) {
    String authority = name.matches("[^\\[]*:.*:.*") ? "[" + name + "]" : name;
    try {
      builder.allowOrigin("http://" + authority).allowOrigin("https://" + authority);
    } catch (IllegalArgumentException noName) {
      throw new ParameterException(
          commandLine,
          "--allow-host takes a name such as reports.example.com, not \"" + name + "\"",
          noName);
    }
  }

  private int fail(int exitCode, String message) {
    commandLine.getErr().println(message);
    return exitCode;
  }
}
