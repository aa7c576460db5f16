package lcdgate.emulator.internal.chip;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/**
 * The log of what the host did against the datasheets. A host cannot know of a fault, so from one
 * until every chip has been brought back into step, its breaches are kept apart as excused.
 */
public final class Breaches {
  /** A time so long before the board was made that every wait since then has run out. */
  public static final long LONG_AGO = Long.MIN_VALUE / 2;

  private static final int KEPT = 100;

  private record Breach(long at, String what) {
    String line() {
      return String.format(Locale.ROOT, "at %.6f s: %s", at / 1e9, what);
    }
  }

  private final Deque<Breach> blamed = new ArrayDeque<>();
  private final Deque<Breach> excused = new ArrayDeque<>();
  private int upsetChips;
  private boolean strayPulse;

  public void report(long at, String what) {
    Deque<Breach> log = upsetChips != 0 || strayPulse ? excused : blamed;
    if (log.size() == KEPT) {
      log.removeFirst();
    }
    log.addLast(new Breach(at, what));
  }

  /** Reports a time since {@code since} that is shorter than {@code least}, and says if it was. */
  public boolean tooSoon(long at, long since, long least, String what) {
    if (at - since >= least) {
      return false;
    }
    report(at, what + " was " + span(at - since) + ", needs " + span(least));
    return true;
  }

  private static String span(long nanos) {
    int digits = nanos < 1_000 ? 0 : nanos < 1_000_000 ? 3 : 6;
    String unit = digits == 0 ? " ns" : digits == 3 ? " µs" : " ms";
    return BigDecimal.valueOf(nanos, digits).stripTrailingZeros().toPlainString() + unit;
  }

  public static String hex(int value) {
    return "0x" + HexFormat.of().toHexDigits((byte) value);
  }

  public void upset(int chip) {
    upsetChips |= 1 << chip;
  }

  public void backInStep(int chip) {
    upsetChips &= ~(1 << chip);
  }

  /** Excuses what is reported while the chips take a pulse that the host did not mean. */
  public void strayPulse(boolean stray) {
    strayPulse = stray;
  }

  public List<String> blamed() {
    return blamed.stream().map(Breach::line).toList();
  }

  public List<String> excused() {
    return excused.stream().map(Breach::line).toList();
  }

  public void clear() {
    blamed.clear();
    excused.clear();
  }
}
