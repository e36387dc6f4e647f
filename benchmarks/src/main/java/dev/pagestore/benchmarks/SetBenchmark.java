package dev.pagestore.benchmarks;

import com.vaadin.signals.Signal;
import com.vaadin.signals.SignalEnvironment;
import com.vaadin.signals.ValueSignal;
import dev.pagestore.FilterHandle;
import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import java.beans.PropertyChangeSupport;
import java.util.concurrent.Executor;
import javafx.beans.property.SimpleStringProperty;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One set that changes the value, heard by one subscriber that takes the new value. */
public class SetBenchmark {
  @Benchmark
  public void store(Narrow state) {
    state.store.setF9Filter(state.next());
  }

  @Benchmark
  public void hookedStore(Hooked state) {
    state.store.setF9Filter(state.next());
  }

  @Benchmark
  public void fewCharts(FewCharts state) {
    state.filter.set(state.next());
  }

  @Benchmark
  public void manyCharts(ManyCharts state) {
    state.filter.set(state.next());
  }

  @Benchmark
  public void wideStore(Wide state) {
    state.store.setF199Filter(state.next());
  }

  @Benchmark
  public void storeSubscriber(WholeStore state) {
    state.store.setF9Filter(state.next());
  }

  @Benchmark
  public void bean(Bean state) {
    state.setValue(state.next());
  }

  @Benchmark
  public void vaadin(Vaadin state) {
    state.signal.value(state.next());
  }

  @Benchmark
  public void javaFx(JavaFx state) {
    state.property.set(state.next());
  }

  /** The values and the subscriber that all contenders share. */
  @State(Scope.Thread)
  public abstract static class Subscriber {
    private final String[] values = {"north", "south", "east", "west"};
    private long sent;
    private long heard;
    private @Nullable Object last;

    final String next() {
      return values[(int) (++sent & 3)];
    }

    final void hear(@Nullable Object value) {
      heard++;
      last = value;
    }

    @Setup(Level.Iteration)
    public void startCounting() {
      heard = sent;
    }

    /** A contender that skipped, merged or put off notifications would be doing less work. */
    @TearDown(Level.Iteration)
    public void requireEverySetHeard() {
      if (heard != sent || !values[(int) (sent & 3)].equals(last)) {
        throw new IllegalStateException("Heard " + heard + " of " + sent + " sets, last " + last);
      }
    }
  }

  public static class Narrow extends Subscriber {
    final NarrowPageStore store = new NarrowPageStore();

    @Setup
    public void subscribe() {
      store.f9Filter().subscribe(this::hear);
    }
  }

  public static class Hooked extends Subscriber {
    final HookedPageStore store = new HookedPageStore();

    @Setup
    public void subscribe() {
      store.f9Filter().subscribe(this::hear);
    }
  }

  /** The subscriber is the reloaded chart's, so every set must have run its loader. */
  public abstract static class Reloaded extends Subscriber {
    final FilterHandle<@Nullable Object, Object> filter;

    Reloaded(int charts) {
      PageStore store =
          ChartsPage.open(
              Benchmarks.target(), charts, StoreOptions.builder().executor(Runnable::run).build());
      store.loadData().join();
      store.chart("c" + charts).subscribe(this::hear);
      filter = store.filter(ChartsPage.FILTER);
    }
  }

  public static class FewCharts extends Reloaded {
    public FewCharts() {
      super(5);
    }
  }

  public static class ManyCharts extends Reloaded {
    public ManyCharts() {
      super(200);
    }
  }

  public static class Wide extends Subscriber {
    final WidePageStore store = new WidePageStore();

    @Setup
    public void subscribe() {
      store.f199Filter().subscribe(this::hear);
    }
  }

  public static class WholeStore extends Subscriber {
    final NarrowPageStore store = new NarrowPageStore();

    @Setup
    public void subscribe() {
      store.subscribe(change -> hear(change.after("f9")));
    }
  }

  public static class Bean extends Subscriber {
    private final PropertyChangeSupport support = new PropertyChangeSupport("bean");
    private String value = "a";

    @Setup
    public void subscribe() {
      support.addPropertyChangeListener(event -> hear(event.getNewValue()));
    }

    synchronized void setValue(String next) {
      String old = value;
      value = next;
      support.firePropertyChange("value", old, next);
    }
  }

  public static class Vaadin extends Subscriber {
    final ValueSignal<String> signal = new ValueSignal<>("a");

    @Setup
    public void subscribe() {
      SignalEnvironment.register(new CallingThread());
      Signal.effect(() -> hear(signal.value()));
    }
  }

  public static class JavaFx extends Subscriber {
    final SimpleStringProperty property = new SimpleStringProperty("a");

    @Setup
    public void subscribe() {
      property.addListener((source, old, value) -> hear(value));
    }
  }

  /** Has Vaadin run effects on the thread that sets, as the others do. */
  private static final class CallingThread extends SignalEnvironment {
    @Override
    protected boolean isActive() {
      return true;
    }

    @Override
    protected Executor getResultNotifier() {
      return Runnable::run;
    }

    @Override
    protected Executor getEffectDispatcher() {
      return Runnable::run;
    }

    @Override
    protected Executor getFallbackEffectDispatcher() {
      return Runnable::run;
    }
  }
}
