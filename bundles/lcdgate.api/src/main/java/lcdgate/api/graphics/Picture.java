package lcdgate.api.graphics;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A picture in shades of grey, which is scaled and dithered for the glass. Immutable. */
public final class Picture {
  private final Bitmap dots;

  private Picture(Bitmap dots) {
    this.dots = dots;
  }

  /** A picture in which the lit dots are black. */
  public static Picture of(Bitmap dots) {
    return new Picture(dots);
  }

  /** Reads a PBM, PNG, BMP, GIF or JPEG file. */
  public static Picture read(Path file) throws IOException {
    throw new IOException(file + ": pictures cannot be read yet");
  }

  /** Reads a PBM, PNG, BMP, GIF or JPEG stream, and leaves it open. */
  public static Picture read(InputStream in) throws IOException {
    throw new IOException("pictures cannot be read yet");
  }

  public int width() {
    return dots.width();
  }

  public int height() {
    return dots.height();
  }

  /** The picture in the middle of a bitmap of this size. */
  public Bitmap fit(int width, int height) {
    return new Canvas(width, height).bitmap((width - width()) / 2, (height - height()) / 2, dots).toBitmap();
  }
}
