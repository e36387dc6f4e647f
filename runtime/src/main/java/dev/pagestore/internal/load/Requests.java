package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.Runner;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.Invocation;
import dev.pagestore.internal.store.KeyCell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what an open change asks to have loaded. */
final class Requests {
  private final Runner runner;
  private final Cell<@Nullable Request> request;

  Requests(Frame frame, Runner runner) {
    this.runner = runner;
    this.request = new Cell<>(frame.owner, null);
  }

  @Nullable Request pending() {
    return request.read();
  }

  void add(Transaction change, Invocation call, Wish wish) {
    Request earlier = request.read();
    Attempt.Origin origin = originOf(change, call.name);
    change.write(
        request,
        earlier == null
            ? new Request(call, wish, origin, null)
            : new Request(call, earlier.wish().and(wish), origin, earlier.edits()));
  }

  void addEdit(Transaction change, KeyCell cell, @Nullable Object before) {
    Request earlier = request.read();
    if (earlier == null) {
      earlier = new Request(null, Wish.NOTHING, originOf(change, cell.key.setter), null);
    }
    var edits = new Request.Edit(cell, before, earlier.edits());
    change.write(request, new Request(earlier.call(), earlier.wish(), earlier.origin(), edits));
  }

  private Attempt.Origin originOf(Transaction change, String call) {
    List<String> chain = new ArrayList<>(LoadCause.of(change).chain());
    chain.add(change.trail().leadingTo(call));
    return new Attempt.Origin(runner.askerHere(), chain);
  }

  void forgetCalls(Transaction change) {
    Request asked = request.read();
    if (asked != null) {
      change.write(request, new Request(null, Wish.NOTHING, asked.origin(), asked.edits()));
    }
  }

  void forgetEdits(Transaction change) {
    Request asked = request.read();
    if (asked != null) {
      change.write(request, new Request(asked.call(), asked.wish(), asked.origin(), null));
    }
  }

  void forget(Transaction change) {
    if (request.read() != null) {
      change.write(request, null);
    }
  }
}
