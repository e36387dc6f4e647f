package dev.pagestore.tests.outside;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.AfterLoadData;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.Page;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Applications in one JVM, each with its own class loader, share the default pool. */
@Timeout(60)
class SharedPoolTest {
  @Page(title = "Staged")
  static class Staged {
    record Charts(@Chart(title = "Text") String text) {}

    final CompletableFuture<Void> asked = new CompletableFuture<>();
    final CompletableFuture<String> answer = new CompletableFuture<>();
    final List<ClassLoader> seen = new CopyOnWriteArrayList<>();

    @LoadSource
    CompletionStage<String> slow() {
      asked.complete(null);
      return answer;
    }

    @LoadData("text")
    String text(String slow) {
      seen.add(Thread.currentThread().getContextClassLoader());
      return slow;
    }

    @AfterLoadData
    void loaded() {
      seen.add(Thread.currentThread().getContextClassLoader());
    }
  }

  private static final InheritableThreadLocal<ClassLoader> INHERITED =
      new InheritableThreadLocal<>();

  private static ClassLoader application(String name) {
    return new ClassLoader(name, SharedPoolTest.class.getClassLoader()) {};
  }

  private static <T> T as(ClassLoader application, Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    thread.setContextClassLoader(application);
    INHERITED.set(application);
    try {
      return work.get();
    } finally {
      INHERITED.remove();
      thread.setContextClassLoader(own);
    }
  }

  @Test
  void aLoaderHasTheClassLoaderOfWhoeverAskedAlsoOnAThreadThatAnotherMade() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    var page =
        new RemotePage(
            (id, cache, load) -> {
              threads.add(Thread.currentThread());
              return completedFuture(Thread.currentThread().getContextClassLoader().getName());
            });
    try (var store = new RemotePageStore(page)) {
      int loads = 300;
      for (int i = 0; i < loads; i++) {
        as(application("app " + i), store::loadData).join();
        assertThat(store.getAnswerChartData()).isEqualTo("app " + i);
      }
      assertThat(threads.size()).isLessThan(loads);
    }
  }

  @Test
  void soHaveTheLaterLoadersAndHooksOfALoadWhoeverCompletesItsStage() {
    Staged page = new Staged();
    ClassLoader asker = application("asker");
    try (var store = new SharedPoolTest_StagedStore(page)) {
      CompletableFuture<Void> load = as(asker, store::loadData);
      page.asked.join();
      as(application("other"), () -> page.answer.complete("Done."));
      load.join();
    }
    assertThat(page.seen).containsExactly(asker, asker);
  }

  @Test
  void neitherIdleThreadsNorTheTimerNorAnOpenStoreKeepAnApplicationAlive() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    var page =
        new RemotePage(
            (id, cache, load) -> {
              threads.add(Thread.currentThread());
              return completedFuture("Done.");
            });
    var options = StoreOptions.builder().loadTimeout(Duration.ofHours(1)).build();
    try (var store = new RemotePageStore(page, options)) {
      WeakReference<ClassLoader> undeployed = loadAsNewApplication(store);
      while (undeployed.get() != null) {
        // A thread that has ended would let go of it whatever it held.
        assertThat(threads.stream().allMatch(Thread::isAlive)).isTrue();
        System.gc();
      }
      assertThat(threads.iterator().next().getContextClassLoader()).isNull();
    }
  }

  private static WeakReference<ClassLoader> loadAsNewApplication(RemotePageStore store) {
    ClassLoader application = application("undeployed");
    as(application, store::loadData).join();
    return new WeakReference<>(application);
  }
}
