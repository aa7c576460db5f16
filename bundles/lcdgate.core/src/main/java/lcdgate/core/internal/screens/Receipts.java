package lcdgate.core.internal.screens;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Delivery;
import lcdgate.core.internal.schedule.Scheduler;
import org.jspecify.annotations.Nullable;

/** The changes whose callers have not yet heard what became of them. Guarded by the display. */
public final class Receipts {
  private final Scheduler scheduler;
  private final Map<Object, Waiting> waiting = new HashMap<>();
  private final Map<Object, Waiting> writing = new HashMap<>();

  /** A change to a screen's content counts as shown only if that screen is on top. */
  private record Waiting(Receipt receipt, @Nullable StackedScreen mustShow) {}

  public Receipts(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Registers a change to a screen or mode, in place of an earlier one that is still waiting. */
  public CompletionStage<Delivery> add(Object subject, @Nullable StackedScreen mustShow) {
    Receipt receipt = new Receipt();
    supersede(waiting.put(subject, new Waiting(receipt, mustShow)));
    return receipt;
  }

  /** Answers a change at once. */
  public CompletionStage<Delivery> answer(Object subject, Delivery delivery) {
    supersede(waiting.remove(subject));
    return CompletableFuture.completedFuture(delivery);
  }

  /** The writer has taken everything so far, and writes this screen. */
  public void taken(@Nullable StackedScreen top) {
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

  public void written() {
    settle(writing, Delivery.ON_GLASS);
  }

  public void settleAll(Delivery delivery) {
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
