package dev.pagestore.incremental;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;

/**
 * What one build of the shop left behind.
 *
 * @param errors the compiler's, without their positions
 * @param report empty if there are errors
 */
record Outcome(
    List<String> errors,
    Map<String, String> generated,
    Map<String, FileTime> classes,
    String report) {

  static Outcome of(Shop shop, List<String> errors)
      throws IOException, ReflectiveOperationException {
    return new Outcome(
        errors.stream().distinct().sorted().toList(),
        shop.generated(),
        shop.classes(),
        errors.isEmpty() ? shop.report() : "");
  }

  /** All that a user could see, to search in. */
  String shown() {
    return errors.isEmpty()
        ? report + "\n" + String.join("\n", generated.values())
        : String.join("\n", errors);
  }

  /** The classes that have been written since an earlier build. */
  List<String> compiledSince(Outcome earlier) {
    return classes.keySet().stream()
        .filter(name -> !classes.get(name).equals(earlier.classes.get(name)))
        .toList();
  }

  void assertSameAs(Outcome clean) {
    assertThat(errors).isEqualTo(clean.errors);
    // After an error, Gradle puts back the output of the build before.
    if (errors.isEmpty()) {
      assertThat(report).isEqualTo(clean.report);
      assertThat(classes.keySet()).containsExactlyElementsIn(clean.classes.keySet());
      assertThat(generated.keySet()).containsExactlyElementsIn(clean.generated.keySet());
      generated.forEach(
          (name, text) -> assertWithMessage(name).that(text).isEqualTo(clean.generated.get(name)));
    }
  }
}
