package lcdgate.api.graphics;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import javax.imageio.stream.ImageInputStream;
import lcdgate.api.graphics.PictureReader.Refusal;

/** Walks a picture to its end, because ImageIO shows some half-written files without a word. */
final class Completeness {
  private static final int PNG_SIGNATURE_BYTES = 8;
  private static final int PNG_END = 0x49454E44;
  private static final int GIF_FLAGS = 10;
  private static final int GIF_EXTENSION = 0x21;
  private static final int GIF_IMAGE = 0x2C;
  private static final int BMP_DATA_OFFSET = 10;
  private static final int BMP_OLDEST_HEADER_BYTES = 12;

  private Completeness() {}

  /**
   * Throws {@link java.io.EOFException} if the end is missing; else leaves the stream as it was.
   */
  static void check(String format, ImageInputStream in) throws IOException {
    long position = in.getStreamPosition();
    ByteOrder order = in.getByteOrder();
    switch (format) {
      case "PNG" -> png(in);
      case "GIF" -> gif(in);
      case "BMP" -> bmp(in);
      default -> {}
    }
    in.setByteOrder(order);
    in.seek(position);
  }

  private static void png(ImageInputStream in) throws IOException {
    in.seek(PNG_SIGNATURE_BYTES);
    byte[] buffer = new byte[8192];
    for (int type = 0; type != PNG_END; ) {
      long start = in.getStreamPosition();
      long left = in.readUnsignedInt();
      in.readFully(buffer, 0, Integer.BYTES);
      type = ByteBuffer.wrap(buffer).getInt();
      CRC32 sum = new CRC32();
      sum.update(buffer, 0, Integer.BYTES);
      while (left > 0) {
        int count = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, count);
        sum.update(buffer, 0, count);
        left -= count;
      }
      if (in.readUnsignedInt() != sum.getValue()) {
        throw new Refusal(
            "the PNG picture is damaged: wrong checksum in the chunk at byte " + start);
      }
    }
  }

  private static void gif(ImageInputStream in) throws IOException {
    in.seek(GIF_FLAGS);
    skipPalette(in, 2);
    for (int block = in.readUnsignedByte();
        block == GIF_EXTENSION || block == GIF_IMAGE;
        block = in.readUnsignedByte()) {
      if (block == GIF_IMAGE) {
        in.skipBytes(4 * Short.BYTES);
        skipPalette(in, 0);
      }
      in.skipBytes(1);
      for (int size = in.readUnsignedByte(); size > 0; size = in.readUnsignedByte()) {
        in.skipBytes(size);
      }
    }
  }

  /** Reads a GIF's flags, and skips the bytes between them and the palette, and the palette. */
  private static void skipPalette(ImageInputStream in, int between) throws IOException {
    int flags = in.readUnsignedByte();
    in.skipBytes(between + ((flags & 0x80) == 0 ? 0 : 3 * (2 << (flags & 7))));
  }

  private static void bmp(ImageInputStream in) throws IOException {
    in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    in.seek(BMP_DATA_OFFSET);
    long start = in.readUnsignedInt();
    boolean oldest = in.readInt() == BMP_OLDEST_HEADER_BYTES;
    long width = oldest ? in.readUnsignedShort() : in.readInt();
    long height = oldest ? in.readUnsignedShort() : in.readInt();
    in.skipBytes(Short.BYTES);
    int bits = in.readUnsignedShort();
    int compression = oldest ? 0 : in.readInt();
    if (compression == 4 || compression == 5) {
      throw new Refusal("the BMP picture wraps a JPEG or a PNG: save it as that instead");
    }
    boolean runLength = compression == 1 || compression == 2;
    long size = runLength ? in.readUnsignedInt() : (width * bits + 31) / 32 * 4 * Math.abs(height);
    in.seek(start + size - 1);
    in.readByte();
  }
}
