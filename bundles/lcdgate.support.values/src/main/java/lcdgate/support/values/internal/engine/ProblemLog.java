package lcdgate.support.values.internal.engine;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.concurrent.TimeUnit;
import lcdgate.support.values.internal.text.Selector;

/** Logs a problem once until things are well again, and at most once a minute. Not thread-safe. */
final class ProblemLog {
  static final Logger LOG = System.getLogger("lcdgate.values");

  private static final long QUIET_NANOS = TimeUnit.MINUTES.toNanos(1);
  private static final int MAX_CHARACTERS = 400;

  private final Object subject;
  private boolean reported;
  private long quietUntil;

  ProblemLog(Object subject, long now) {
    this.subject = subject;
    quietUntil = now;
  }

  void report(String problem, long now) {
    if (!reported && now - quietUntil >= 0) {
      reported = true;
      quietUntil = now + QUIET_NANOS;
      String oneLine = Selector.shortened(problem, MAX_CHARACTERS).replaceAll("\\p{Cc}", " ");
      LOG.log(Level.WARNING, () -> "values: " + subject + ": " + oneLine);
    }
  }

  void isWell() {
    reported = false;
  }
}
