package lcdgate.api.graphics;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import javax.imageio.stream.ImageInputStream;
import lcdgate.api.graphics.PictureReader.Refusal;

/**
 * Walks a picture to its end before ImageIO sees it. ImageIO shows some half-written files without
 * a word, and holds some parts of a file in memory whatever their size, which would end a gateway.
 */
final class ImagePrecheck {
  private static final int MAX_HELD_MEBIBYTES = 2;

  /** Each scan of a progressive JPEG costs a pass over all its pixels; ten are usual. */
  private static final int MAX_SCANS = 64;

  private static final int PNG_HEADER = 0x49484452;
  private static final int PNG_DATA = 0x49444154;
  private static final int PNG_END = 0x49454E44;
  private static final int PNG_SIGNATURE_BYTES = 8;
  private static final int PNG_PALETTED = 3;
  private static final int GIF_CANVAS = 6;
  private static final int GIF_EXTENSION = 0x21;
  private static final int GIF_IMAGE = 0x2C;
  private static final int BMP_DATA_OFFSET = 10;
  private static final int BMP_OLDEST_HEADER_BYTES = 12;
  private static final int BMP_NEWEST_HEADER_BYTES = 124;
  private static final int BMP_PROFILE_SIZE = 130;
  private static final int JPEG_RESTART = 0xD0;
  private static final int JPEG_END = 0xD9;
  private static final int JPEG_SCAN = 0xDA;
  private static final int JPEG_EXIF = 0xE1;
  private static final int JPEG_PROFILE = 0xE2;

  private final String format;
  private final ImageInputStream in;
  private final byte[] buffer = new byte[8192];
  private long held;
  private int orientation = Exif.UPRIGHT;
  private int left;
  private int top;
  private int canvasWidth;
  private int canvasHeight;

  /** Where the part that is being read starts. */
  private long place;

  private ImagePrecheck(String format, ImageInputStream in) {
    this.format = format;
    this.in = in;
  }

  /**
   * How the decoded pixels are to be placed.
   *
   * @param orientation as Exif gives it, 1 to 8
   * @param left where a GIF's first frame lies on its canvas; 0 for other formats, like the rest
   */
  record Placement(int orientation, int left, int top, int canvasWidth, int canvasHeight) {}

  /** Refuses what must not be decoded, or rewinds the stream. */
  static Placement walk(String format, ImageInputStream in) throws IOException {
    ImagePrecheck survey = new ImagePrecheck(format, in);
    try {
      switch (format) {
        case "PNG" -> survey.png();
        case "GIF" -> survey.gif();
        case "BMP" -> survey.bmp();
        default -> survey.jpeg();
      }
    } catch (EOFException e) {
      throw survey.refusal("is cut short in the part that starts at byte " + survey.place);
    }
    in.setByteOrder(ByteOrder.BIG_ENDIAN);
    in.seek(0);
    return new Placement(
        survey.orientation, survey.left, survey.top, survey.canvasWidth, survey.canvasHeight);
  }

  private void png() throws IOException {
    in.seek(PNG_SIGNATURE_BYTES);
    boolean paletted = false;
    for (int type = 0; type != PNG_END; ) {
      place = in.getStreamPosition();
      long left = in.readUnsignedInt();
      in.readFully(buffer, 0, Integer.BYTES);
      type = ByteBuffer.wrap(buffer).getInt();
      if (type == PNG_HEADER) {
        in.mark();
        PictureReader.checkSize(in.readUnsignedInt(), in.readUnsignedInt());
        paletted = (in.readUnsignedShort() & 0xFF) == PNG_PALETTED;
        in.reset();
      } else if (paletted && type != PNG_DATA) {
        // Each chunk costs a few objects besides its bytes.
        hold(left + 64, "notes");
      }
      CRC32 sum = new CRC32();
      sum.update(buffer, 0, Integer.BYTES);
      while (left > 0) {
        int count = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, count);
        sum.update(buffer, 0, count);
        left -= count;
      }
      if (in.readUnsignedInt() != sum.getValue()) {
        throw refusal("is damaged: wrong checksum in the chunk at byte " + place);
      }
    }
  }

  /** Only the first frame is shown, so the walk ends there. */
  private void gif() throws IOException {
    in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    in.seek(GIF_CANVAS);
    canvasWidth = in.readUnsignedShort();
    canvasHeight = in.readUnsignedShort();
    skipPalette(2);
    for (int block = 0; block != GIF_IMAGE; ) {
      place = in.getStreamPosition();
      block = in.readUnsignedByte();
      if (block == GIF_IMAGE) {
        left = in.readUnsignedShort();
        top = in.readUnsignedShort();
        PictureReader.checkSize(in.readUnsignedShort(), in.readUnsignedShort());
        skipPalette(0);
      } else if (block != GIF_EXTENSION) {
        throw refusal("is damaged: no image starts at byte " + place);
      }
      in.skipBytes(1);
      for (int size = in.readUnsignedByte(); size > 0; size = in.readUnsignedByte()) {
        hold(block == GIF_EXTENSION ? 255 : 0, "notes");
        in.skipBytes(size);
      }
    }
  }

  /** Reads a GIF's flags, and skips the bytes between them and the palette, and the palette. */
  private void skipPalette(int between) throws IOException {
    int flags = in.readUnsignedByte();
    in.skipBytes(between + ((flags & 0x80) == 0 ? 0 : 3 * (2 << (flags & 7))));
  }

  private void bmp() throws IOException {
    in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    in.seek(BMP_DATA_OFFSET);
    long start = in.readUnsignedInt();
    int headerBytes = in.readInt();
    boolean oldest = headerBytes == BMP_OLDEST_HEADER_BYTES;
    long width = oldest ? in.readUnsignedShort() : in.readInt();
    long height = Math.abs(oldest ? in.readUnsignedShort() : (long) in.readInt());
    PictureReader.checkSize(width, height);
    in.skipBytes(Short.BYTES);
    int bits = in.readUnsignedShort();
    int compression = oldest ? 0 : in.readInt();
    if (compression == 4 || compression == 5) {
      throw refusal("wraps a JPEG or a PNG: save it as that instead");
    }
    hold(start, "header");
    long size = (width * bits + 31) / 32 * 4 * height;
    if (compression == 1 || compression == 2) {
      long declared = in.readUnsignedInt();
      in.seek(2);
      size = declared > 0 ? declared : in.readUnsignedInt() - start;
      hold(Math.abs(size), "run-length data");
    }
    if (headerBytes == BMP_NEWEST_HEADER_BYTES) {
      in.seek(BMP_PROFILE_SIZE);
      hold(in.readUnsignedInt(), "colour profile");
    }
    place = start;
    in.seek(start + size - 1);
    in.readByte();
  }

  private void jpeg() throws IOException {
    in.seek(2);
    int scans = 0;
    for (int marker = nextMarker(); marker != JPEG_END; marker = nextMarker()) {
      place = in.getStreamPosition() - 2;
      int length = Math.max(0, in.readUnsignedShort() - 2);
      long end = in.getStreamPosition() + length;
      if (marker >= 0xC0 && marker <= 0xC2) {
        frame();
      } else if (marker == JPEG_EXIF && orientation == Exif.UPRIGHT) {
        byte[] notes = new byte[length];
        in.readFully(notes);
        orientation = Exif.orientation(notes);
      } else if (marker == JPEG_PROFILE) {
        hold(length, "colour profile");
      } else if (marker == JPEG_SCAN && ++scans > MAX_SCANS) {
        throw refusal("is past the limit of " + MAX_SCANS + " scans");
      }
      in.seek(end);
    }
  }

  private void frame() throws IOException {
    in.skipBytes(1);
    int height = in.readUnsignedShort();
    PictureReader.checkSize(in.readUnsignedShort(), height);
    if (in.readUnsignedByte() == 4) {
      throw refusal("is in printer's colours (CMYK): save it as RGB or grey");
    }
  }

  /** Passes a scan's data, its restart markers and any padding; stops behind the next marker. */
  private int nextMarker() throws IOException {
    boolean escaped = false;
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        int code = Byte.toUnsignedInt(buffer[i]);
        if (escaped && code >= 0xC0 && code != 0xFF && (code & ~7) != JPEG_RESTART) {
          in.seek(in.getStreamPosition() - count + i + 1);
          return code;
        }
        escaped = code == 0xFF;
      }
    }
    throw new EOFException();
  }

  private void hold(long bytes, String what) throws Refusal {
    held += bytes;
    if (held > MAX_HELD_MEBIBYTES << 20) {
      throw refusal(
          "is past the limit of " + MAX_HELD_MEBIBYTES + " MiB of " + what + ": save it anew");
    }
  }

  private Refusal refusal(String what) {
    return new Refusal("the " + format + " picture " + what);
  }
}
