package dev.pagestore.incremental.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What tests ask of Eclipse. This package is all that they share with the code inside it. */
public interface Ide {
  /**
   * A Java 17 project with annotation processing.
   *
   * @param sources this and the next two are relative to its folder
   * @param requires the names of other projects
   */
  record Project(
      String name,
      Path folder,
      String sources,
      String generated,
      String classes,
      List<Path> jars,
      List<String> requires,
      Path processor) {}

  /** An error or warning in the Problems view. */
  record Problem(boolean isError, String file, int line, String message) {}

  void open(Project project) throws Exception;

  /** Takes a project out of the workspace, and leaves its files. */
  void close(String project) throws Exception;

  /** Builds as saving does: what has changed on disk, or all of a new project. */
  List<Problem> build(List<String> projects) throws Exception;

  /** The methods that are offered after some text in a class, each with its Javadoc. */
  Map<String, String> complete(String project, String className, String typed) throws Exception;
}
