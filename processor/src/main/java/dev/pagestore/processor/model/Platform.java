package dev.pagestore.processor.model;

/**
 * What a compilation offers to generated code. Where something is missing, the store of the broken
 * page does without it, so as to draw no errors of its own.
 */
public record Platform(int release, boolean hasJSpecify) {
  public boolean hasRecords() {
    return release >= 16;
  }
}
