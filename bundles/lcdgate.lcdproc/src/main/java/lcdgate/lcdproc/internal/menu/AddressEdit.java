package lcdgate.lcdproc.internal.menu;

import java.util.Arrays;
import java.util.stream.Collectors;

/** An IP address, with each of its groups at full width. A group that is too large wraps round. */
final class AddressEdit extends PlaceByPlaceEdit {
  private final String separator;
  private final int radix;
  private final int width;
  private final int largest;
  private final int[] groups;

  AddressEdit(ClientItem item) {
    super(item);
    boolean v6 = item.flag("-v6");
    separator = v6 ? ":" : ".";
    radix = v6 ? 16 : 10;
    width = v6 ? 4 : 3;
    largest = v6 ? 0xffff : 255;
    groups = new int[v6 ? 8 : 4];
    // In an IPv6 address, what follows "::" belongs at the end.
    String[] halves = item.text("-value").strip().split("::", 2);
    read(halves[0], false);
    if (halves.length > 1) {
      read(halves[1], true);
    }
  }

  private void read(String text, boolean atEnd) {
    String[] given = text.split("[" + separator + "]", -1);
    int count = Math.min(given.length, groups.length);
    for (int i = 0; i < count; i++) {
      if (given[i].matches(radix == 16 ? "\\p{XDigit}{1,4}" : "\\d{1,3}")) {
        groups[atEnd ? groups.length - count + i : i] =
            Math.min(largest, Integer.parseInt(given[i], radix));
      }
    }
  }

  @Override
  void change(int by) {
    int group = place / (width + 1);
    int changed = groups[group] + by * (int) Math.pow(radix, width - 1 - place % (width + 1));
    groups[group] = changed > largest ? 0 : changed < 0 ? largest : changed;
  }

  @Override
  void move(int by) {
    if (by < 0 ? place > 0 : !isAtEnd()) {
      place += (place + by) % (width + 1) == width ? 2 * by : by;
    }
  }

  @Override
  boolean isAtEnd() {
    return place == groups.length * (width + 1) - 2;
  }

  @Override
  String shown() {
    return joined(width);
  }

  @Override
  String result() {
    return joined(1);
  }

  private String joined(int leastDigits) {
    return Arrays.stream(groups)
        .mapToObj(group -> Integer.toString(group, radix))
        .map(digits -> "0".repeat(Math.max(0, leastDigits - digits.length())) + digits)
        .collect(Collectors.joining(separator));
  }
}
