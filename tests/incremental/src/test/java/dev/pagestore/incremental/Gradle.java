package dev.pagestore.incremental;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Gradle that {@code PAGESTORE_GRADLE} or the {@code PATH} names. It has a user home of its
 * own, and so shares no daemon, cache or setting with the user's builds.
 */
record Gradle(Path command, Path home, Path repository) {
  /** The daemon is short-lived, and ends by itself if the tests are killed. */
  private static final String PROPERTIES =
      """
      org.gradle.jvmargs=-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
      org.gradle.daemon.idletimeout=180000
      """;

  private static final Pattern VERSION = Pattern.compile("Gradle (\\d+)\\.");
  private static final Pattern ERROR = Pattern.compile("(?m)^\\s*(\\S.*\\.java):\\d+: error: (.*)");

  /** Skips the test if none suits, unless {@code PAGESTORE_REQUIRE_GRADLE} is true. */
  static Gradle find(Path folder) throws IOException, InterruptedException {
    Optional<Path> command =
        Optional.ofNullable(System.getenv("PAGESTORE_GRADLE"))
            .map(name -> Path.of(name).toAbsolutePath())
            .or(
                () ->
                    Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(entry -> Path.of(entry, "gradle"))
                        .filter(Files::isExecutable)
                        .findFirst());
    need(command.isPresent(), "Put gradle on the PATH, or name it in PAGESTORE_GRADLE.");

    Path home = Files.createDirectories(folder.resolve("home"));
    Files.writeString(home.resolve("gradle.properties"), PROPERTIES);
    Path repository = folder.resolve("repository");
    install(repository, "parent", Jars.CHECKOUT.resolve("pom.xml"));
    install(repository, "runtime", Jars.CHECKOUT.resolve("runtime/pom.xml"), Jars.of("runtime"));
    install(
        repository,
        "processor",
        Jars.CHECKOUT.resolve("processor/dependency-reduced-pom.xml"),
        Jars.of("processor"));
    Gradle gradle = new Gradle(command.get(), home, repository);
    int least = Runtime.version().feature() < 24 ? 8 : 9;
    Matcher version = VERSION.matcher(gradle.run(home, "--version").log());
    need(
        version.find() && Integer.parseInt(version.group(1)) >= least,
        "This JDK needs Gradle %d or later, which %s is not.".formatted(least, command.get()));
    return gradle;
  }

  private static void need(boolean condition, String otherwise) {
    if (Boolean.parseBoolean(System.getenv("PAGESTORE_REQUIRE_GRADLE"))) {
      assertWithMessage(otherwise).that(condition).isTrue();
    }
    assumeTrue(condition, otherwise);
  }

  private static void install(Path repository, String module, Path... files) throws IOException {
    String artifact = "pagestore-" + module;
    Path home = repository.resolve("dev/pagestore").resolve(artifact).resolve(Jars.VERSION);
    Files.createDirectories(home);
    for (Path file : files) {
      String type = file.toString().endsWith(".xml") ? "pom" : "jar";
      Files.copy(file, home.resolve("%s-%s.%s".formatted(artifact, Jars.VERSION, type)));
    }
  }

  /** A copy of the shop that takes this build's jars, and the rest from Maven's downloads. */
  Shop newShop(Path folder) throws IOException {
    Shop shop = Shop.ORIGINAL.copyTo(folder);
    Path settings = folder.resolve("settings.gradle");
    Path downloads = Path.of(System.getProperty("outer.repository")).toAbsolutePath();
    Shop.replaceIn(settings, "mavenLocal {", "maven { url = '" + repository.toUri() + "';");
    Shop.replaceIn(settings, "mavenCentral()", "maven { url = '" + downloads.toUri() + "' }");
    return shop;
  }

  Outcome build(Shop shop) throws Exception {
    return outcome(shop, compile(shop.folder()));
  }

  /** Builds shops in folders side by side, as the subprojects of one build. */
  List<Outcome> buildTogether(List<Shop> shops) throws Exception {
    StringBuilder includes = new StringBuilder("startParameter.continueOnFailure = true\n");
    for (Shop shop : shops) {
      String name = shop.folder().getFileName().toString();
      includes.append("include '%1$s:lib', '%1$s:app'\n".formatted(name));
      Shop.replaceIn(shop.folder().resolve("app/build.gradle"), "':lib'", "':" + name + ":lib'");
    }
    Path root = shops.get(0).folder().getParent();
    Path settings = root.resolve("settings.gradle");
    Files.copy(shops.get(0).folder().resolve("settings.gradle"), settings);
    Shop.replaceIn(settings, "include 'lib', 'app'", includes.toString());

    String log = compile(root);
    List<Outcome> outcomes = new ArrayList<>();
    for (Shop shop : shops) {
      outcomes.add(outcome(shop, log));
    }
    return outcomes;
  }

  private static Outcome outcome(Shop shop, String log) throws Exception {
    Path folder = shop.folder().toRealPath();
    return Outcome.of(
        shop,
        ERROR
            .matcher(log)
            .results()
            .filter(error -> Path.of(error.group(1)).startsWith(folder))
            .map(error -> error.group(2) + missingSymbol(log, error.end()))
            .toList());
  }

  /** javac names it three lines further down. */
  private static String missingSymbol(String log, int end) {
    return log.substring(end)
        .lines()
        .limit(4)
        .map(String::strip)
        .filter(line -> line.startsWith("symbol:"))
        .findFirst()
        .map(line -> " " + line.replaceAll("\\s+", " "))
        .orElse("");
  }

  void stopDaemon() throws IOException, InterruptedException {
    run(home, "--stop");
  }

  private String compile(Path folder) throws IOException, InterruptedException {
    Run run = run(folder, "--offline", "--console=plain", "classes");
    assertWithMessage("Gradle fails if, and only if, the compiler does:\n%s", run.log())
        .that(run.status() != 0)
        .isEqualTo(ERROR.matcher(run.log()).find());
    return run.log();
  }

  private record Run(int status, String log) {}

  private Run run(Path folder, String... arguments) throws IOException, InterruptedException {
    Path file = Files.createTempFile(home, "gradle", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(file.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("GRADLE_USER_HOME", home.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = builder.start();
    try {
      assertWithMessage("Gradle has ended").that(process.waitFor(15, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), new String(Files.readAllBytes(file), UTF_8));
  }
}
