package lcdgate.core.internal.screens;

import java.util.concurrent.CompletableFuture;
import lcdgate.api.Delivery;
import lcdgate.core.internal.schedule.Scheduler;

/** A delivery's result. It changes threads only if somebody has chained code to it. */
final class Receipt extends CompletableFuture<Delivery> {
  private boolean chained;

  @Override
  public synchronized <U> CompletableFuture<U> newIncompleteFuture() {
    chained = true;
    return new CompletableFuture<>();
  }

  synchronized void settle(Delivery delivery, Scheduler scheduler) {
    if (chained || getNumberOfDependents() > 0) {
      scheduler.callBack(() -> complete(delivery));
    } else {
      complete(delivery);
    }
  }
}
