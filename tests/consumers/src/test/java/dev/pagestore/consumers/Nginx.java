package dev.pagestore.consumers;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The installed nginx, run as one process that writes only to a folder of the test's. */
record Nginx(Path program) {
  private static final String ABSENT = "This test needs nginx on PATH or in /usr/sbin.";

  private static final String AROUND_THE_SITE =
      """
      daemon off;
      master_process off;
      pid nginx.pid;
      error_log stderr;
      events {}
      http {
        access_log off;
        client_body_temp_path body;
        proxy_temp_path proxy;
        fastcgi_temp_path fastcgi;
        uwsgi_temp_path uwsgi;
        scgi_temp_path scgi;
        include shop.nginx.conf;
      }
      """;

  /** Skips the test if there is none, unless one is required. */
  static Nginx assumeInstalled() {
    String[] path = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
    return Stream.concat(Arrays.stream(path), Stream.of("/usr/sbin"))
        .map(folder -> Path.of(folder, "nginx"))
        .filter(Files::isExecutable)
        .findFirst()
        .map(Nginx::new)
        .orElseGet(Nginx::skip);
  }

  private static Nginx skip() {
    if (Boolean.parseBoolean(System.getenv("PAGESTORE_REQUIRE_NGINX"))) {
      return fail(ABSENT + " PAGESTORE_REQUIRE_NGINX is true.");
    }
    System.err.println("Skipped. " + ABSENT);
    return abort(ABSENT);
  }

  /** Starts on the project's configuration, in which only the ports change. */
  Server start(Path project, Server first, Server second) throws IOException {
    int port = Server.freePort();
    SpringBuild.edit(
        project.resolve("shop.nginx.conf"),
        Map.of(
            ":8080;", ":" + port + ";",
            ":8081;", ":" + first.port() + ";",
            ":8082;", ":" + second.port() + ";"));
    Files.writeString(project.resolve("nginx.conf"), AROUND_THE_SITE);
    return Server.start(
        List.of(program.toString(), "-p", project.toString(), "-c", "nginx.conf"), project, port);
  }
}
