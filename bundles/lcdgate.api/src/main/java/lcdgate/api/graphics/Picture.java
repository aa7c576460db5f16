package lcdgate.api.graphics;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A picture in shades of grey, which is scaled and dithered for the glass. It keeps at most 65,536
 * dots, whatever the size of the original. Immutable and thread-safe.
 */
public final class Picture {
  private final int width;
  private final int height;

  /** A picture of only black and white that lost no dot, or else null. Then {@code grey} is set. */
  private final @Nullable Bitmap exact;

  private final @Nullable Grey grey;

  /** The inverse of a picture with transparent parts, which stay unlit; null for any other. */
  private final @Nullable Grey inverse;

  Picture(int width, int height, Grey grey) {
    this(width, height, grey, null);
  }

  Picture(int width, int height, Grey grey, @Nullable Grey inverse) {
    this.width = width;
    this.height = height;
    boolean isExact =
        inverse == null && grey.lineArt && grey.width == width && grey.height == height;
    this.exact = isExact ? Bitmap.of(width, height, (x, y) -> grey.at(x, y) != 0) : null;
    this.grey = isExact ? null : grey;
    this.inverse = inverse;
  }

  private Picture(Bitmap exact) {
    this.width = exact.width();
    this.height = exact.height();
    this.exact = exact;
    this.grey = null;
    this.inverse = null;
  }

  /** A picture in which the lit dots are black. */
  public static Picture of(Bitmap dots) {
    return dots.width() * dots.height() <= Grey.MAX_DOTS
        ? new Picture(dots)
        : new Picture(dots.width(), dots.height(), shades(dots));
  }

  private Grey shades() {
    return grey != null ? grey : shades(Objects.requireNonNull(exact));
  }

  private static Grey shades(Bitmap dots) {
    Grey.Reducer grey = new Grey.Reducer(dots.width(), dots.height());
    for (int y = 0; y < dots.height(); y++) {
      for (int x = 0; x < dots.width(); x++) {
        grey.add(dots.isLit(x, y) ? Grey.BLACK : 0);
      }
    }
    return grey.result();
  }

  /**
   * Reads a PBM, PNG, BMP, GIF or JPEG file, whatever its name, of at most 64 MiB and 16
   * megapixels. Blocks while it decodes, and while another picture does.
   *
   * @throws IOException with a message that names the file and the cause
   */
  public static Picture read(Path file) throws IOException {
    return PictureReader.read(file);
  }

  /**
   * Like {@link #read(Path)}, for at most 10 MiB, since a stream is held in memory while it is
   * decoded. Leaves the stream open.
   *
   * @throws IOException with a message that names the cause
   */
  public static Picture read(InputStream in) throws IOException {
    return PictureReader.read(in);
  }

  /**
   * Why these bytes cannot be shown, if they start like an SVG, XBM, PGM or PPM picture. Such
   * pictures can be text, which is not meant to be shown as text.
   */
  public static Optional<String> refusalFor(byte[] start) {
    return PictureReader.refusalFor(start);
  }

  /** The picture with white for black. What is transparent stays unlit. */
  public Picture inverted() {
    return inverse == null
        ? new Picture(width, height, shades().negative())
        : new Picture(width, height, /* grey= */ inverse, /* inverse= */ shades());
  }

  /** Whether all of it is white or transparent, so that only {@link #inverted()} would show it. */
  public boolean isWhiteOnTransparent() {
    return inverse != null && shades().isBlank() && !inverse.isBlank();
  }

  /** The width of the original, turned upright. */
  public int width() {
    return width;
  }

  /** The height of the original, turned upright. */
  public int height() {
    return height;
  }

  /**
   * The picture as large as fits in this size, in its own proportions and centred. Black is lit;
   * white and transparent are not; greys are dithered. A picture of only black and white stays
   * crisp, and one of exactly this size comes out dot for dot.
   *
   * @throws IllegalArgumentException if a side is negative or above 4096
   */
  public Bitmap fit(int width, int height) {
    if (exact != null && width == this.width && height == this.height) {
      return exact;
    }
    Canvas canvas = new Canvas(width, height);
    if (Math.min(width, height) > 0 && Math.min(this.width, this.height) > 0) {
      double scale = Math.min((double) width / this.width, (double) height / this.height);
      int across = (int) Math.max(1, Math.round(this.width * scale));
      int down = (int) Math.max(1, Math.round(this.height * scale));
      Bitmap dots = Halftone.of(shades(), across, down);
      if (across == width && down == height) {
        return dots;
      }
      canvas.bitmap((width - across) / 2, (height - down) / 2, dots);
    }
    return canvas.toBitmap();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Picture that
        && width == that.width
        && height == that.height
        && Objects.equals(exact, that.exact)
        && Objects.equals(grey, that.grey)
        && Objects.equals(inverse, that.inverse);
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, exact, grey);
  }

  @Override
  public String toString() {
    return "Picture[" + width + "x" + height + "]";
  }
}
