package lcdgate.core.internal.render.dots;

import io.nayuki.qrcodegen.DataTooLongException;
import io.nayuki.qrcodegen.QrCode;
import io.nayuki.qrcodegen.QrSegment;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Canvas;

/** Draws QR codes, and keeps the latest, since encoding is slow. Not thread-safe. */
final class QrCodes {
  /** What versions 1 to 11 hold at the lowest error correction. Version 11 fills 64 rows. */
  private static final int[] BYTES = {17, 32, 53, 78, 106, 134, 154, 192, 230, 271, 321};

  /** The light border, in modules. The standard asks for four, and scanners make do with one. */
  private static final int LEAST_BORDER = 1;

  private static final int FULL_BORDER = 4;
  private static final int MOST_KEPT = 8;

  private record Request(String text, int width, int height) {}

  private final boolean litIsBright;
  private final Map<Request, Optional<Bitmap>> drawn = new HashMap<>();

  QrCodes(boolean litIsBright) {
    this.litIsBright = litIsBright;
  }

  /** The code, as large as fits and centred in so many dots; empty if it does not fit. */
  Optional<Bitmap> draw(String text, int width, int height) {
    if (drawn.size() > MOST_KEPT) {
      drawn.clear();
    }
    return drawn.computeIfAbsent(
        new Request(text, width, height),
        request -> encode(text, Math.min(width, height)).map(code -> dots(code, width, height)));
  }

  /** Why a text does not fit. */
  static String refusal(String text, int width, int height) {
    int version = largestVersion(Math.min(width, height));
    String room = "its area of " + width + "x" + height + " dots";
    return version == 0
        ? "a QR code needs 23x23 dots, and does not fit " + room
        : "the QR code's text has "
            + text.getBytes(StandardCharsets.UTF_8).length
            + " bytes, and "
            + room
            + " holds at most "
            + BYTES[version - 1];
  }

  /** Version n has 17 + 4n modules a side. */
  private static int largestVersion(int dots) {
    return Math.max(0, Math.min(BYTES.length, (dots - 2 * LEAST_BORDER - 17) / 4));
  }

  private static Optional<QrCode> encode(String text, int dots) {
    if (largestVersion(dots) == 0) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          QrCode.encodeSegments(
              QrSegment.makeSegments(text), QrCode.Ecc.LOW, 1, largestVersion(dots), -1, true));
    } catch (DataTooLongException e) {
      return Optional.empty();
    }
  }

  private Bitmap dots(QrCode code, int width, int height) {
    int scale = Math.min(width, height) / (code.size + 2 * LEAST_BORDER);
    int side = code.size * scale;
    int left = (width - side) / 2;
    int top = (height - side) / 2;
    Canvas canvas = new Canvas(width, height);
    if (litIsBright) {
      int border = FULL_BORDER * scale;
      canvas.fillBox(left - border, top - border, side + 2 * border, side + 2 * border).ink(false);
    }
    for (int y = 0; y < code.size; y++) {
      for (int x = 0; x < code.size; x++) {
        if (code.getModule(x, y)) {
          canvas.fillBox(left + x * scale, top + y * scale, scale, scale);
        }
      }
    }
    return canvas.toBitmap();
  }
}
