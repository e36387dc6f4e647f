package dev.pagestore.consumers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.OS;

/** The Maven that runs this build, with the same JDK, settings and offline switch. */
record Maven(LocalRepository repository) {
  /** By goal, since the plugins of a phase would depend on the version of Maven. */
  static final String COMPILE = "compiler:compile";

  static final String JAR = "org.apache.maven.plugins:maven-jar-plugin:3.4.2:jar";

  static Maven withRepositoryIn(Path folder) throws IOException {
    Path users = Path.of(System.getProperty("outer.repository")).toAbsolutePath();
    return new Maven(new LocalRepository(folder, users));
  }

  Project.Result run(Project project, String... arguments)
      throws IOException, InterruptedException {
    String script = OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("outer.home"), "bin", script).toString());
    command.addAll(List.of("-B", "-ntp", "-Dmaven.repo.local=" + repository.folder()));
    command.addAll(settings("--settings", "outer.settings"));
    command.addAll(settings("--global-settings", "outer.globalSettings"));
    if (Boolean.getBoolean("outer.offline")) {
      command.add("--offline");
    }
    command.addAll(List.of(arguments));
    String options =
        String.join(" ", Project.QUICK_START)
            + " "
            + System.getenv().getOrDefault("MAVEN_OPTS", "");
    return project.run(
        command, Map.of("JAVA_HOME", System.getProperty("java.home"), "MAVEN_OPTS", options));
  }

  private static List<String> settings(String option, String property) {
    String file = System.getProperty(property, "");
    return Files.isRegularFile(Path.of(file)) ? List.of(option, file) : List.of();
  }
}
