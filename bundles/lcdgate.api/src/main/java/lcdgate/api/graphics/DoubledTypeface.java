package lcdgate.api.graphics;

import java.util.Optional;

/** Another typeface with each dot drawn as two by two. */
record DoubledTypeface(Typeface single) implements Typeface {
  @Override
  public int height() {
    return 2 * single.height();
  }

  @Override
  public Optional<Glyph> glyph(String character) {
    return single
        .glyph(character)
        .map(glyph -> new Glyph(doubled(glyph.dots()), 2 * glyph.left(), 2 * glyph.advance()));
  }

  @Override
  public Optional<String> identify(Bitmap dots) {
    Bitmap halved =
        Bitmap.of(dots.width() / 2, dots.height() / 2, (x, y) -> dots.isLit(2 * x, 2 * y));
    return doubled(halved).equals(dots) ? single.identify(halved) : Optional.empty();
  }

  private static Bitmap doubled(Bitmap dots) {
    return Bitmap.of(2 * dots.width(), 2 * dots.height(), (x, y) -> dots.isLit(x / 2, y / 2));
  }
}
