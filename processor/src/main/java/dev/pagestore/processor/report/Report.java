package dev.pagestore.processor.report;

import java.util.ArrayList;
import java.util.List;

/** Gathers the problems of one page or manifest, so that one build shows them all. */
public final class Report {
  private final List<Problem> problems = new ArrayList<>();

  private boolean hasCompilerError;

  public void add(Site site, Mistake mistake, Object... details) {
    problems.add(new Problem(mistake, site, mistake.message(details)));
  }

  /** Notes a mistake that the compiler reports itself, such as an annotation without its value. */
  public void addCompilerError() {
    hasCompilerError = true;
  }

  public void addAll(Report other) {
    problems.addAll(other.problems);
    hasCompilerError |= other.hasCompilerError;
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  public boolean isClean() {
    return !hasCompilerError && problems.stream().allMatch(problem -> problem.mistake().isDoubt());
  }

  /** Whether something is missing that another processor may yet write. */
  public boolean hasUnresolved() {
    return has(Mistake.UNRESOLVED_TYPE);
  }

  public boolean has(Mistake mistake) {
    return problems.stream().anyMatch(problem -> problem.mistake() == mistake);
  }
}
