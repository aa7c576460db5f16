package lcdgate.testkit.internal;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Looks at a board after every byte and GPIO call, and times how long something is wrong. */
public final class Watch {
  private static final long RIGHT = -1;

  private long wrongSince = RIGHT;
  private long longest;

  public Watch(Fixture lcd, BooleanSupplier isRight) {
    lcd.board.listen(
        () -> {
          long now = lcd.board.wireTime();
          longest = wrongSince == RIGHT ? longest : Math.max(longest, now - wrongSince);
          wrongSince = isRight.getAsBoolean() ? RIGHT : wrongSince == RIGHT ? now : wrongSince;
        });
  }

  public Duration longestWrong() {
    return Duration.ofNanos(longest);
  }
}
