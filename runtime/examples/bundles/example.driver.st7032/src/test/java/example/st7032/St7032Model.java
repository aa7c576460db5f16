package example.st7032;

import java.util.Arrays;
import java.util.List;
import lcdgate.api.Glass;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Font;
import lcdgate.testkit.ChipModel;

/** As much of a 16x2 ST7032 as this driver uses. It shares no constant with the driver. */
final class St7032Model implements ChipModel {
  private static final long POWER_UP_NANOS = 40_000_000;
  private static final long FOLLOWER_NANOS = 200_000_000;

  private final char[] text = " ".repeat(128).toCharArray();
  private int address;
  private int step = 1;
  private boolean inTextRam = true;
  private boolean extended;
  private boolean twoLines;
  private boolean on;
  private boolean follower;
  private long followerAt;
  private long busyUntil = POWER_UP_NANOS;

  @Override
  public void write(boolean data, int value, long nanos) {
    if (nanos < busyUntil) {
      throw new IllegalStateException("a byte came " + (busyUntil - nanos) + " ns too soon");
    }
    busyUntil = nanos + (!data && value < 4 ? 1_080_000 : 26_300);
    if (!data) {
      execute(value, nanos);
    } else if (inTextRam) {
      text[address] = (char) value;
      address = Math.floorMod(address + step, text.length);
    }
  }

  private void execute(int code, long nanos) {
    switch (Integer.highestOneBit(code)) {
      case 0x01 -> Arrays.fill(text, ' ');
      case 0x04 -> step = (code & 2) != 0 ? 1 : -1;
      case 0x08 -> {
        on = (code & 4) != 0;
        if (on && follower && nanos - followerAt < FOLLOWER_NANOS) {
          throw new IllegalStateException("display on came before the follower had settled");
        }
      }
      case 0x20 -> {
        twoLines = (code & 8) != 0;
        extended = (code & 1) != 0;
      }
      case 0x40 -> {
        if (extended && code >> 4 == 6) {
          followerAt = follower ? followerAt : nanos;
          follower = (code & 8) != 0;
        } else if (!extended) {
          inTextRam = false;
        }
      }
      default -> {}
    }
    // Clear, Home and the text address all set the counter.
    if (code >= 0x80 || (code > 0 && code < 4)) {
      inTextRam = true;
      address = code >= 0x80 ? code & 0x7F : 0;
    }
  }

  @Override
  public Glass glass() {
    List<String> rows = List.of(row(0x00, on && follower), row(0x40, on && follower && twoLines));
    Bitmap dots =
        Bitmap.of(
            16 * 5,
            2 * 8,
            (x, y) ->
                Font.small()
                    .glyph(rows.get(y / 8).substring(x / 5, x / 5 + 1))
                    .map(glyph -> glyph.isLit(x % 5, y % 8))
                    .orElse(true));
    return new Glass(dots, dots, rows, true, true);
  }

  private String row(int first, boolean lit) {
    return lit ? new String(text, first, 16) : " ".repeat(16);
  }
}
