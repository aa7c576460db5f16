package lcdgate.support.transport;

import java.util.Objects;
import lcdgate.spi.Link;
import org.jspecify.annotations.Nullable;

/** Follows the levels of some pins, and tells a probe of their changes. Used by one thread. */
public final class Tracer {
  private final @Nullable String[] names = new String[Integer.SIZE];
  private int known;
  private int levels;
  private long lastChange;
  private Link.@Nullable Probe probe;

  /** Follows a pin that is this bit of the levels. */
  void follow(String name, int mask) {
    names[Integer.numberOfTrailingZeros(mask)] = name;
    known |= mask;
  }

  /** Follows one more pin, which is high now, and returns its mask. */
  public int add(String name) {
    int mask = Integer.lowestOneBit(~known);
    follow(name, mask);
    levels |= mask;
    return mask;
  }

  /** Reports all levels to the probe, and then each change. Null stops that. */
  public void attach(Link.@Nullable Probe probe, long now) {
    this.probe = probe;
    lastChange = now;
    report(known);
  }

  /** Whether anybody listens, so that a waveform is worth working out. */
  public boolean listening() {
    return probe != null;
  }

  /** Notes the levels of the pins in {@code mask}. Two changes never get the same time. */
  public void note(long time, int mask, int newLevels) {
    int changed = (levels ^ newLevels) & mask & known;
    levels ^= changed;
    if (probe != null && changed != 0) {
      lastChange += Math.max(1, time - lastChange);
      report(changed);
    }
  }

  private void report(int pins) {
    for (int left = pins; probe != null && left != 0; left &= left - 1) {
      int bit = Integer.numberOfTrailingZeros(left);
      probe.level(lastChange, Objects.requireNonNull(names[bit]), (levels >>> bit & 1) != 0);
    }
  }
}
