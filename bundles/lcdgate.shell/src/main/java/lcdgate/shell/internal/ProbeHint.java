package lcdgate.shell.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdgate.api.ModuleProfile;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;
import lcdgate.spi.port.ScanResult;

/**
 * Where a module is found on I2C, from its profile's {@code probe.TRANSPORT}.
 *
 * @param addresses the likeliest first
 * @param statuses the low nibbles of a read that point to this module; empty if any may
 * @param keys further lines that a display's file needs
 */
record ProbeHint(
    String module,
    String transport,
    List<Integer> addresses,
    List<Integer> statuses,
    List<String> keys) {
  private static final String PREFIX = "probe.";
  private static final String STATUS = PREFIX + "status";
  private static final String KEYS = PREFIX + "keys";

  /** The hints of one profile. One that cannot be read has no addresses. */
  static Stream<ProbeHint> of(ModuleProfile profile) {
    Settings facts = Settings.of(profile.facts());
    return facts.keys(PREFIX).stream()
        .filter(key -> !key.equals(STATUS) && !key.equals(KEYS))
        .map(
            key ->
                new ProbeHint(
                    profile.name(),
                    key.substring(PREFIX.length()),
                    facts.parse(key, text -> numbers(text, 0x08, 0x77)).orElse(List.of()),
                    facts.parse(STATUS, text -> numbers(text, 0, 0x0F)).orElse(List.of()),
                    facts.list(KEYS)));
  }

  /** Reads a list such as {@code 0x27, 0x20..0x26}. */
  private static List<Integer> numbers(String text, int min, int max) {
    List<Integer> numbers = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      String[] ends = item.split("\\.\\.", 2);
      int first = Values.integer(ends[0].strip(), min, max);
      int last = Values.integer(ends[ends.length - 1].strip(), min, max);
      IntStream.rangeClosed(first, last).forEach(numbers::add);
    }
    return numbers;
  }

  /** This hint, for one chip that has answered at one of its addresses. */
  record Match(ProbeHint hint, ScanResult found) {
    /** By the status byte, then by how usual the address is, then the commoner wiring. */
    static final Comparator<Match> LIKELIEST_FIRST =
        Comparator.comparingInt(Match::statusRank)
            .thenComparingInt(match -> match.hint.addresses.indexOf(match.found.address()))
            .thenComparingInt(match -> -match.hint.addresses.size())
            .thenComparing(match -> match.hint.module);

    boolean hasItsStatus() {
      return found.firstByte().stream().anyMatch(value -> hint.statuses.contains(value & 0x0F));
    }

    private int statusRank() {
      return hasItsStatus() ? 0 : hint.statuses.isEmpty() ? 1 : 2;
    }
  }
}
