package lcdgate.lcdproc.internal.protocol;

import org.jspecify.annotations.Nullable;

/** Ends a command with a {@code huh?} line. Routine, so it carries no stack trace. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message, null, false, false);
  }

  public static void unless(boolean holds, String message) {
    if (!holds) {
      throw new Refusal(message);
    }
  }

  public static void unlessBelow(int count, int limit, String what) {
    if (count >= limit) {
      throw new Refusal("Limit reached: at most " + limit + " " + what);
    }
  }

  public static <T> T unlessFound(@Nullable T value, String message) {
    if (value == null) {
      throw new Refusal(message);
    }
    return value;
  }

  public String reply() {
    return "huh? " + getMessage();
  }
}
