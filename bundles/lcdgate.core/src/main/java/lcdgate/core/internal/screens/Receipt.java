package lcdgate.core.internal.screens;

import java.util.concurrent.CompletableFuture;
import lcdgate.api.Delivery;
import lcdgate.core.internal.schedule.Scheduler;

/**
 * The result of a change. Code that a caller has chained to it runs on the listeners' pool, since
 * it may block and the writer must not. Without such code it completes at once, which spares a
 * thread.
 */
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
