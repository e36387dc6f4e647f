package dev.pagestore.processor.track;

import javax.annotation.processing.ProcessingEnvironment;

/** What runs the compiler, as far as it decides which pages to compile again. */
public enum BuildTool {
  /** Follows the types that a class file names: see {@link GradleSources}. */
  GRADLE,
  /** Eclipse's builder, which follows the names in a source file: see {@link EclipseReferences}. */
  ECLIPSE,
  /** Plain javac or ecj, Maven, or a tool that is not known to need anything. */
  OTHER;

  static BuildTool of(ProcessingEnvironment environment) {
    String name = environment.getClass().getName();
    if (name.startsWith("org.gradle.")) {
      return GRADLE;
    }
    return name.startsWith("org.eclipse.jdt.internal.apt.pluggable.") ? ECLIPSE : OTHER;
  }
}
