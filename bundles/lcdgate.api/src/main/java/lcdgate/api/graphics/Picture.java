package lcdgate.api.graphics;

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

  public int width() {
    return dots.width();
  }

  public int height() {
    return dots.height();
  }
}
