package lcdgate.http.internal.look;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * A picture of a few inks on one background, with smooth edges, that can be saved as a PNG. Java2D
 * and ImageIO would add more resident memory than the whole of this bundle.
 */
final class Raster {
  private static final int SHADES = 16;
  private static final int LINES_PER_PIXEL = 4;
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte[] EIGHT_BITS_INDEXED = {8, 3, 0, 0, 0};

  private final int width;
  private final int background;
  private final List<Integer> inks;

  /** Palette indexes, each row behind the zero that tells a PNG reader that it is unfiltered. */
  private final byte[][] rows;

  Raster(int width, int height, int background, List<Integer> inks) {
    this.width = width;
    this.background = background;
    this.inks = inks;
    this.rows = new byte[height][1 + width];
  }

  /** Cut at the picture's edges. */
  void rectangle(int left, int top, int across, int down, int ink) {
    int from = Math.min(Math.max(0, left), width);
    int to = Math.min(Math.max(from, left + across), width);
    for (int y = Math.max(0, top); y < Math.min(rows.length, top + down); y++) {
      Arrays.fill(rows[y], 1 + from, 1 + to, index(ink, 1));
    }
  }

  /** Fills a polygon of x, y, x, y and so on. */
  void polygon(List<Integer> points, int ink) {
    var ys = IntStream.range(0, points.size() / 2).map(i -> points.get(2 * i + 1));
    var span = ys.summaryStatistics();
    float[] cover = new float[width];
    for (int y = Math.max(0, span.getMin()); y < Math.min(rows.length, span.getMax()); y++) {
      int first = width;
      int last = 0;
      for (int line = 0; line < LINES_PER_PIXEL; line++) {
        double[] cuts = crossings(points, y + (line + 0.5) / LINES_PER_PIXEL);
        for (int i = 0; i + 1 < cuts.length; i += 2) {
          for (int x = Math.max(0, (int) cuts[i]); x < Math.min(width, cuts[i + 1]); x++) {
            cover[x] += (float) (Math.min(x + 1, cuts[i + 1]) - Math.max(x, cuts[i]));
            first = Math.min(first, x);
            last = Math.max(last, x);
          }
        }
      }
      for (int x = first; x <= last; x++) {
        if (cover[x] > 0) {
          rows[y][1 + x] = index(ink, cover[x] / LINES_PER_PIXEL);
        }
        cover[x] = 0;
      }
    }
  }

  /** Where the polygon's edges cross a level line, from the left. */
  private static double[] crossings(List<Integer> points, double y) {
    double[] cuts = new double[points.size() / 2];
    int count = 0;
    for (int i = 0; i + 1 < points.size(); i += 2) {
      int next = (i + 2) % points.size();
      int y1 = points.get(i + 1);
      int y2 = points.get(next + 1);
      if ((y1 < y) != (y2 < y)) {
        cuts[count++] = points.get(i) + (y - y1) / (y2 - y1) * (points.get(next) - points.get(i));
      }
    }
    Arrays.sort(cuts, 0, count);
    return Arrays.copyOf(cuts, count);
  }

  private static byte index(int ink, double cover) {
    return (byte) (ink * SHADES + (int) Math.round(cover * (SHADES - 1)));
  }

  byte[] png() {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(8 + EIGHT_BITS_INDEXED.length);
    chunk(png, "IHDR", header.putInt(width).putInt(rows.length).put(EIGHT_BITS_INDEXED).array());
    chunk(png, "PLTE", palette());
    chunk(png, "IDAT", deflatedRows());
    chunk(png, "IEND", new byte[0]);
    return png.toByteArray();
  }

  private byte[] palette() {
    ByteBuffer palette = ByteBuffer.allocate(3 * SHADES * inks.size());
    for (int ink : inks) {
      for (int shade = 0; shade < SHADES; shade++) {
        int colour = Colours.mix(background, ink, shade / (SHADES - 1.0));
        palette.put((byte) (colour >> 16)).putShort((short) colour);
      }
    }
    return palette.array();
  }

  private byte[] deflatedRows() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[4096];
    Deflater deflater = new Deflater();
    try {
      for (byte[] row : rows) {
        deflater.setInput(row);
        while (!deflater.needsInput()) {
          out.write(buffer, 0, deflater.deflate(buffer));
        }
      }
      deflater.finish();
      while (!deflater.finished()) {
        out.write(buffer, 0, deflater.deflate(buffer));
      }
    } finally {
      deflater.end();
    }
    return out.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, 4 + data.length);
    png.writeBytes(chunk.putInt((int) crc.getValue()).array());
  }
}
