package lcdgate.api;

import java.time.Instant;
import java.util.List;
import java.util.Locale;

/**
 * How a display is doing. Immutable.
 *
 * @param reason one line on the cause and what to do; empty when there is nothing to say
 * @param since when it came into this state
 * @param warnings what is amiss without stopping it
 */
public record Status(
    State state, String reason, Instant since, List<String> warnings, Counters counters) {
  /** The reason of an offline display whose first attempt with new parts is under way. */
  public static final String STARTING = "starting";

  public Status {
    warnings = List.copyOf(warnings);
  }

  /** Whether it is too early to tell how the display is doing. */
  public boolean isStarting() {
    return state == State.OFFLINE && reason.startsWith(STARTING);
  }

  /** Whether a display works, and if not, which layer is in the way. */
  public enum State {
    /** Frames reach the module. */
    ONLINE,
    /** The device does not answer; it is retried. */
    OFFLINE,
    /** A bundle is missing. */
    WAITING,
    /** The configuration is bad. */
    INVALID;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Totals since the display was added.
   *
   * @param bytes bus bytes, or calls on GPIO lines
   * @param recoveries how often a fault was noticed and mended
   */
  public record Counters(long frames, long bytes, long errors, long recoveries) {}
}
