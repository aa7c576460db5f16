package lcdgate.api.graphics;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Finds how the camera was held, which a JPEG notes instead of turning its pixels. */
final class Exif {
  static final int UPRIGHT = 1;

  private static final short ORIENTATION = 0x0112;
  private static final String SIGNATURE = "Exif\0\0";
  private static final int ENTRY_BYTES = 12;

  private Exif() {}

  /** The orientation, 1 to 8, that an APP1 segment gives. */
  static int orientation(byte[] segment) {
    return new String(segment, StandardCharsets.ISO_8859_1).startsWith(SIGNATURE)
        ? inTiff(ByteBuffer.wrap(segment).position(SIGNATURE.length()).slice())
        : UPRIGHT;
  }

  private static int inTiff(ByteBuffer tiff) {
    try {
      tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = tiff.getInt(4);
      for (int i = 0; i < tiff.getShort(directory); i++) {
        int entry = directory + Short.BYTES + i * ENTRY_BYTES;
        if (tiff.getShort(entry) == ORIENTATION) {
          int value = tiff.getShort(entry + 8);
          return value >= 1 && value <= 8 ? value : UPRIGHT;
        }
      }
      return UPRIGHT;
    } catch (IndexOutOfBoundsException damagedNotes) {
      // The picture itself may be sound.
      return UPRIGHT;
    }
  }
}
