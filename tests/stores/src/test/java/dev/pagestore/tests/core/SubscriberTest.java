package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.ActionCall;
import dev.pagestore.FilterOption;
import dev.pagestore.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class SubscriberTest extends SalesFixture {
  private final List<Object> heard = new ArrayList<>();

  @Test
  void aHandlesSubscriberGetsEachNewValueOfItsOwnKey() {
    var lone = new SalesPageStore(page);
    Subscription city = lone.cityFilter().subscribe(heard::add);
    lone.noteChart().subscribe(heard::add);
    lone.setCityFilter("Oslo");
    lone.setLimitFilter(1);
    lone.cityFilter().setLabel("Town");
    lone.setNoteChartData("note");
    lone.clearData();
    city.close();
    lone.setCityFilter("Bergen");
    assertThat(heard).containsExactly("Oslo", "note", null).inOrder();
  }

  @Test
  void theOthersStillHearWhenASubscriberLeavesOrThrows() {
    Subscription[] own = new Subscription[1];
    own[0] =
        store.subscribe(
            change -> {
              heard.add("leaver");
              own[0].close();
            });
    store.subscribe(this::explode);
    store.subscribe(change -> heard.add("last"));
    store.setLimitFilter(1);
    store.setLimitFilter(2);
    assertThat(heard).containsExactly("leaver", "last", "last").inOrder();
    assertThat(takeErrors()).containsExactly(boom, boom);
    assertThat(boom.getSuppressed()).hasLength(1);
  }

  @Test
  void aSubscriberClosedByAnEarlierOneIsNotCalled() {
    Subscription[] later = new Subscription[1];
    store.subscribe(change -> later[0].close());
    later[0] = store.subscribe(heard::add);
    store.setLimitFilter(1);
    assertThat(heard).isEmpty();
  }

  @Test
  void aChangeMadeByASubscriberIsHeardAfterTheOneThatCausedIt() {
    store.subscribe(change -> store.setCityFilter("Oslo"));
    store.subscribe(change -> heard.add(change.keys()));
    store.setLimitFilter(1);
    assertThat(heard).containsExactly(Set.of("limit"), Set.of("city")).inOrder();
  }

  @Test
  void subscribersRunOutsideTheLock() {
    store
        .limitFilter()
        .subscribe(limit -> Rig.onAnotherThread(() -> store.applyQuery("limit=1&city=Oslo")));
    store.setLimitFilter(1);
    assertThat(store.getCityFilter()).isEqualTo("Oslo");
    assertThat(changes).hasSize(2);
  }

  @Test
  void notifyOnDeliversInOrderAndOnlyToThoseWhoWereListening() {
    Rig ui = new Rig();
    var bound = new SalesPageStore(page, rig.builder().notifyOn(ui).build());
    bound.limitFilter().subscribe(heard::add);
    bound.setLimitFilter(1);
    bound.limitFilter().subscribe(limit -> heard.add("late " + limit));
    bound.setLimitFilter(2);
    assertThat(heard).isEmpty();
    assertThat(ui.tasks).hasSize(1);
    ui.runAll();
    assertThat(heard).containsExactly(1, 2, "late 2").inOrder();
  }

  @Test
  void aSubscriberThatKeepsWritingDoesNotOccupyTheNotifyingThread() {
    Rig ui = new Rig();
    var bound = new SalesPageStore(page, rig.builder().notifyOn(ui).build());
    bound.limitFilter().subscribe(limit -> bound.setLimitFilter(Math.min(limit + 1, 5)));
    bound.setLimitFilter(1);
    ui.run(0);
    assertThat(bound.getLimitFilter()).isEqualTo(2);
    ui.runAll();
    assertThat(bound.getLimitFilter()).isEqualTo(5);
  }

  @Test
  void anExecutorThatRunsOnTheSpotDoesNotDeepenTheStack() {
    var bound = new SalesPageStore(page, rig.builder().notifyOn(Runnable::run).build());
    bound.limitFilter().subscribe(limit -> bound.setLimitFilter(Math.min(limit + 1, 50_000)));
    bound.setLimitFilter(1);
    assertThat(bound.getLimitFilter()).isEqualTo(50_000);
  }

  @Test
  void onCommitHearsAtOnceWhateverNotifyOnIsAndCannotWrite() {
    var bound = new SalesPageStore(page, rig.builder().notifyOn(new Rig()).build());
    bound.onCommit(change -> heard.add(change.after("limit")));
    bound.onCommit(change -> bound.setVisits(1));
    bound.setLimitFilter(1);
    assertThat(heard).containsExactly(1);
    assertThat(bound.getVisits()).isEqualTo(0);
    assertThat(takeErrors().get(0)).hasMessageThat().contains("cannot write");
  }

  @Test
  void aRefusingNotifyOnExecutorIsReportedAndLaterChangesAreHeard() {
    AtomicBoolean refuses = new AtomicBoolean(true);
    Executor ui =
        task -> {
          if (refuses.getAndSet(false)) {
            throw new OutOfMemoryError("no more threads");
          }
          task.run();
        };
    var bound = new SalesPageStore(page, rig.builder().notifyOn(ui).build());
    bound.limitFilter().subscribe(heard::add);
    bound.setLimitFilter(1);
    bound.setLimitFilter(2);
    assertThat(heard).containsExactly(2);
    assertThat(takeErrors().get(0))
        .hasMessageThat()
        .startsWith("salesPage: the notifyOn executor refused");
  }

  @Test
  void onActionHearsOfACallBeforeItRunsAndOfItsEndAfterTheCommit() {
    store.onAction(
        call -> {
          heard.add(call.name() + call.args() + store.getLimitFilter());
          call.after(() -> heard.add("done " + Rig.onAnotherThread(store::getLimitFilter)));
          call.onError(heard::add);
        });
    store.setFilter("limit", 1);
    assertThrows(
        RuntimeException.class,
        () ->
            store.patch(
                () -> {
                  store.setVisits(2);
                  explode();
                }));
    assertThat(heard)
        .containsExactly("setLimitFilter[1]10", "done 1", "setVisits[2]1", boom)
        .inOrder();
  }

  @Test
  void onActionHearsOfOptionsAndOfClearing() {
    store.onAction(call -> heard.add(call.name()));
    store.setCityOptions(List.of(FilterOption.of("a", "A")));
    store.setCityOptions(List.of(FilterOption.of("a", "A")));
    store.clearData();
    assertThat(heard).containsExactly("setCityOptions", "clearData").inOrder();
  }

  @Test
  void theCallbacksOfALoadWaitForItsEnd() {
    List<ActionCall> calls = new ArrayList<>();
    store.onAction(calls::add);
    store.loadData();
    calls.get(0).after(() -> heard.add("loaded " + store.getNoteChartData()));
    calls.get(0).after(() -> explode());
    assertThat(heard).isEmpty();
    rig.runAll();
    calls.get(0).after(() -> heard.add("asked late"));
    assertThat(heard).containsExactly("loaded south", "asked late").inOrder();
    assertThat(calls.stream().map(ActionCall::name))
        .containsExactly("loadData", "setTotalsChartData", "setNoteChartData")
        .inOrder();
    assertThat(takeErrors()).containsExactly(boom);
  }

  @Test
  void aThrowingOnActionListenerVetoesTheCall() {
    store.onAction(this::explode);
    assertThrows(RuntimeException.class, () -> store.setVisits(1));
    assertThat(store.getVisits()).isEqualTo(0);
  }
}
