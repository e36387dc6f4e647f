package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.Change;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
abstract class SalesFixture {
  final Rig rig = new Rig();
  final SalesPage page = new SalesPage();
  final SalesPageStore store = new SalesPageStore(page, rig.options());
  final List<Change> changes = Rig.changesOf(store);
  final RuntimeException boom = new IllegalStateException("boom");

  void explode(Object... ignored) {
    throw boom;
  }

  /** Takes the errors that the test expects; any others fail it. */
  List<Throwable> takeErrors() {
    List<Throwable> taken = List.copyOf(rig.errors);
    rig.errors.clear();
    return taken;
  }

  @AfterEach
  void nothingElseWentWrong() {
    assertThat(rig.errors).isEmpty();
  }
}
