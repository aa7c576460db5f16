package lcdgate.spi.keys;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import lcdgate.api.Key;

/**
 * Turns the states of switches into presses: one for each, however it bounces, and repeats while up
 * or down is held. Where no back key is wired, a long enter is back, so a short enter is sent only
 * when it is released. Used by one thread.
 */
public final class Debouncer {
  private static final long MILLI = 1_000_000;

  /** A bare switch counts once it has been closed for this long. Anything shorter is noise. */
  public static final long SWITCH_NANOS = 10 * MILLI;

  private static final long RELEASE_NANOS = 25 * MILLI;
  private static final long LONG_PRESS_NANOS = 800 * MILLI;
  private static final long FIRST_REPEAT_NANOS = 500 * MILLI;
  private static final long SLOWEST_REPEAT_NANOS = 250 * MILLI;
  private static final long FASTEST_REPEAT_NANOS = 50 * MILLI;
  private static final long SPEED_UP_NANOS = 20 * MILLI;

  /** No finger stays for so long: the key is jammed, or its cable is shorted. */
  private static final long LONGEST_HOLD_NANOS = 60_000 * MILLI;

  private static final long STUCK_WARNING_NANOS = 3_000 * MILLI;

  /** While a switch is settling, polled keys are read this often, so that gaps in noise show. */
  private static final long SETTLING_POLL_NANOS = 4 * MILLI;

  private final List<Switch> switches;
  private final long pressNanos;
  private final KeySink sink;
  private final boolean hasBack;
  private boolean started;
  private long now;

  /**
   * Knows no state yet. A key that is down in the first sample is ignored until it is released.
   *
   * @param pressNanos {@link #SWITCH_NANOS}, or zero where the kernel has already taken noise out
   */
  public Debouncer(Set<Key> wired, long pressNanos, KeySink sink) {
    switches = wired.stream().sorted().map(Switch::new).toList();
    hasBack = wired.contains(Key.BACK);
    this.pressNanos = pressNanos;
    this.sink = sink;
  }

  /**
   * Takes the keys that are down at a moment. A state counts as steady only between two samples
   * that both show it, so a caller that gets edges gives the old state first and then the new one.
   */
  public void sample(long nanoTime, Set<Key> down) {
    now = started && nanoTime - now < 0 ? now : nanoTime;
    // All keys at once means that their pull-ups have lost power.
    boolean ignore = !started || (switches.size() > 2 && down.size() == switches.size());
    started = true;
    for (Switch one : switches) {
      one.sample(down.contains(one.key), ignore);
    }
  }

  /** How long after the last sample the next is needed, but at most {@code idleNanos}. */
  public long nanosToNextSample(long idleNanos) {
    long least = idleNanos;
    for (Switch one : switches) {
      least = Math.min(least, one.nanosToNextSample());
    }
    return least;
  }

  /** A line for each key that is stuck. */
  public List<String> warnings() {
    return switches.stream()
        .filter(one -> one.isStuck())
        .map(one -> "key." + one.key + ": the key is stuck down, and ignored until it is released")
        .toList();
  }

  private enum State {
    RELEASED,
    /** Its press has been sent. */
    HELD,
    /** It will be enter if it is released soon, and back if not. */
    UNDECIDED,
    /** It was down from the start, or has been for too long. */
    IGNORED
  }

  private final class Switch {
    final Key key;
    State state = State.RELEASED;
    boolean closed;
    long movedAt;
    long downAt;
    long repeatAt;
    long repeatNanos;

    Switch(Key key) {
      this.key = key;
    }

    void sample(boolean closedNow, boolean ignore) {
      if (closed != closedNow) {
        closed = closedNow;
        movedAt = now;
      }
      if (!closed) {
        if (isSettling() && now - movedAt >= RELEASE_NANOS) {
          release();
        }
      } else if (state == State.RELEASED) {
        downAt = movedAt;
        if (ignore) {
          state = State.IGNORED;
        } else if (now - movedAt >= pressNanos) {
          press();
        }
      } else if (now - downAt >= LONGEST_HOLD_NANOS) {
        state = State.IGNORED;
      } else if (isTimed() && now - repeatAt >= 0) {
        holdOn();
      }
    }

    private void press() {
      if (key == Key.ENTER && !hasBack) {
        state = State.UNDECIDED;
        repeatAt = downAt + LONG_PRESS_NANOS;
      } else {
        state = State.HELD;
        repeatAt = now + FIRST_REPEAT_NANOS;
        repeatNanos = SLOWEST_REPEAT_NANOS;
        send(key, false);
      }
    }

    private void holdOn() {
      if (state == State.UNDECIDED) {
        state = State.HELD;
        send(Key.BACK, false);
      } else {
        repeatAt = now + repeatNanos;
        repeatNanos = Math.max(FASTEST_REPEAT_NANOS, repeatNanos - SPEED_UP_NANOS);
        send(key, true);
      }
    }

    private void release() {
      if (state == State.UNDECIDED) {
        // A late sample must not turn a long press, meant as back, into a confirmation.
        send(movedAt - repeatAt >= 0 ? Key.BACK : key, false);
      }
      state = State.RELEASED;
    }

    private void send(Key sent, boolean repeat) {
      sink.press(sent, Duration.ofNanos(now - downAt), repeat);
    }

    private boolean isSettling() {
      return closed == (state == State.RELEASED);
    }

    /** Whether holding it does something at {@link #repeatAt}. */
    private boolean isTimed() {
      return state == State.UNDECIDED
          || (state == State.HELD && (key == Key.UP || key == Key.DOWN));
    }

    boolean isStuck() {
      return state == State.IGNORED && now - downAt >= STUCK_WARNING_NANOS;
    }

    long nanosToNextSample() {
      if (isSettling()) {
        long left = movedAt + (closed ? pressNanos : RELEASE_NANOS) - now;
        return Math.min(left, SETTLING_POLL_NANOS);
      }
      return isTimed() ? repeatAt - now : Long.MAX_VALUE;
    }
  }
}
