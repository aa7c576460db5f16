package lcdgate.core.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Delivery;
import org.jspecify.annotations.Nullable;

/** The changes whose callers have not yet heard what became of them. Guarded by the display. */
final class Receipts {
  private final Scheduler scheduler;
  private final Map<Object, Waiting> waiting = new HashMap<>();
  private final Map<Object, Waiting> writing = new HashMap<>();

  /** A change to a screen's content counts as shown only if that screen is on top. */
  private record Waiting(Receipt receipt, @Nullable StackedScreen mustShow) {}

  Receipts(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Registers a change to a screen or mode, in place of an earlier one that is still waiting. */
  CompletionStage<Delivery> add(Object subject, @Nullable StackedScreen mustShow) {
    Receipt receipt = new Receipt();
    supersede(waiting.put(subject, new Waiting(receipt, mustShow)));
    return receipt;
  }

  /** Answers a change at once. */
  CompletionStage<Delivery> answer(Object subject, Delivery delivery) {
    supersede(waiting.remove(subject));
    return CompletableFuture.completedFuture(delivery);
  }

  /** The writer has taken everything so far, and writes this screen. */
  void taken(@Nullable StackedScreen top) {
    waiting.forEach(
        (subject, change) -> {
          if (change.mustShow() == null || change.mustShow().equals(top)) {
            supersede(writing.put(subject, change));
          } else {
            change.receipt().settle(Delivery.COVERED, scheduler);
          }
        });
    waiting.clear();
  }

  void written() {
    settle(writing, Delivery.ON_GLASS);
  }

  void settleAll(Delivery delivery) {
    settle(writing, delivery);
    settle(waiting, delivery);
  }

  private void settle(Map<Object, Waiting> changes, Delivery delivery) {
    changes.values().forEach(change -> change.receipt().settle(delivery, scheduler));
    changes.clear();
  }

  private void supersede(@Nullable Waiting earlier) {
    if (earlier != null) {
      earlier.receipt().settle(Delivery.SUPERSEDED, scheduler);
    }
  }
}
