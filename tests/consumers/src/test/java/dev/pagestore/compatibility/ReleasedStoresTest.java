package dev.pagestore.compatibility;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program of the release's time, whose stores make every call that generated code then made. */
class ReleasedStoresTest {
  private static final Path PROGRAM = Path.of("src/it/released/src/main/java");

  private static Classes builtThen;
  private static Classes builtToday;
  private static List<?> saidThen;

  @BeforeAll
  static void build(@TempDir Path folder) throws Exception {
    builtThen = Release.released().compile(PROGRAM, folder.resolve("then"));
    builtToday = Release.TODAY.compile(PROGRAM, folder.resolve("today"));
    saidThen = run(builtThen);
    assertThat(saidThen).containsAtLeast("city Oslo", "city Malmo", "notes 1", "route sales");
  }

  @Test
  void itsClassFilesDoTheSameOnTodaysRuntime() throws Exception {
    assertThat(run(builtThen.on(Release.TODAY.runtime())))
        .containsExactlyElementsIn(saidThen)
        .inOrder();
  }

  @Test
  void itsSourceDoesTheSameWhenBuiltToday() throws Exception {
    assertThat(run(builtToday)).containsExactlyElementsIn(saidThen).inOrder();
  }

  @Test
  void itsStoresLoseNoMemberAndGainNoMethodNameWhenBuiltToday() throws Exception {
    assertThat(Breaks.between(builtThen, builtToday)).isEmpty();
    try (var then = builtThen.loader();
        var today = builtToday.loader()) {
      for (String name : List.of("shop.SalesPageStore", "shop.StockPageStore", "shop.ShopStores")) {
        assertThat(Promises.methodNames(today.loadClass(name)))
            .isEqualTo(Promises.methodNames(then.loadClass(name)));
      }
    }
  }

  private static List<?> run(Classes program) throws Exception {
    try (var loader = program.loader()) {
      var tour = (Callable<?>) loader.loadClass("shop.Tour").getConstructor().newInstance();
      return (List<?>) tour.call();
    }
  }
}
