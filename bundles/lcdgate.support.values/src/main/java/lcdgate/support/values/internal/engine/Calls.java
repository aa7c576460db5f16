package lcdgate.support.values.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One round of calls to sources that do not push: gathered under the lock, and run outside it. */
final class Calls {
  private static final long QUICK_ANSWER_MILLIS = 10;

  /** A round waits for this many slow calls at most. */
  private static final int MAX_WAITS = 10;

  private final FieldEngine engine;
  private final List<FutureTask<?>> calls = new ArrayList<>();

  Calls(FieldEngine engine) {
    this.engine = engine;
  }

  void add(WatchedSource source, WatchedArgument argument) {
    if (!source.pushes()) {
      argument
          .prepareCall(source.source, engine.now(), answer -> answered(argument, answer))
          .ifPresent(calls::add);
    }
  }

  private void answered(WatchedArgument argument, WatchedArgument.Answer answer) {
    engine.changeTogether(
        changed -> {
          argument.answered(answer, engine.now());
          changed.addAll(argument.values);
        });
  }

  /**
   * Waits briefly for each, so that quick sources share one thread and change the glass together.
   */
  void run(Executor pool) {
    int waits = 0;
    for (FutureTask<?> call : calls) {
      pool.execute(call);
      if (waits < MAX_WAITS && !endsSoon(call)) {
        waits++;
      }
    }
  }

  private static boolean endsSoon(FutureTask<?> call) {
    try {
      call.get(QUICK_ANSWER_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException | ExecutionException | CancellationException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
