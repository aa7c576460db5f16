package lcdgate.api.graphics;

import java.util.Optional;

/** The built-in glyphs of 5 by 8 dots. */
final class SmallTypeface implements Typeface {
  private static final Sheet ASCII = new Sheet(Sheet.drawings("ascii.txt"));

  @Override
  public int height() {
    return Sheet.HEIGHT;
  }

  @Override
  public Optional<Glyph> glyph(String character) {
    long dots = ASCII.get(character);
    return dots == Sheet.NONE
        ? Optional.empty()
        : Optional.of(new Glyph(Sheet.unpack(dots), 0, Sheet.WIDTH + 1));
  }

  @Override
  public Optional<String> identify(Bitmap dots) {
    long packed = Sheet.pack(dots);
    return ASCII.names().stream().filter(name -> ASCII.get(name) == packed).findFirst();
  }
}
