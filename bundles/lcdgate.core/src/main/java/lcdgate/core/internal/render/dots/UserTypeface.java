package lcdgate.core.internal.render.dots;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import lcdgate.api.Geometry;
import lcdgate.api.config.Settings;
import lcdgate.api.graphics.Font;

/**
 * A user's font file, and the size of the cells that its text takes. Immutable.
 *
 * @param cellWidth that of its widest ASCII character
 */
public record UserTypeface(Font font, int cellWidth) {
  private record Version(Path file, long size, long modified) {}

  /** A configuration is read again whenever a bundle comes or goes, and a font has megabytes. */
  private static final Map<Version, WeakReference<UserTypeface>> IN_USE = new HashMap<>();

  /** Reads the key {@code typeface}. Problems go into the settings. */
  public static Optional<UserTypeface> configure(Geometry glass, Settings settings) {
    Path file = settings.file("typeface").orElse(null);
    try {
      UserTypeface typeface = file == null ? null : open(file);
      if (typeface == null || typeface.fits(glass)) {
        return Optional.ofNullable(typeface);
      }
      settings.problem(
          "typeface",
          "its cells of "
              + typeface.cellWidth
              + "x"
              + typeface.font.height()
              + " dots do not fit a glass of "
              + glass.width()
              + "x"
              + glass.height());
    } catch (IOException e) {
      settings.problem("typeface", Objects.toString(e.getMessage(), "cannot be read"));
    }
    return Optional.empty();
  }

  boolean fits(Geometry glass) {
    return font.height() > 0 && font.height() <= glass.height() && cellWidth <= glass.width();
  }

  private static synchronized UserTypeface open(Path file) throws IOException {
    IN_USE.values().removeIf(known -> known.get() == null);
    Version version = new Version(file, file.toFile().length(), file.toFile().lastModified());
    UserTypeface typeface = IN_USE.containsKey(version) ? IN_USE.get(version).get() : null;
    if (typeface == null) {
      Font font = Font.open(file);
      int widest =
          IntStream.rangeClosed('!', '~')
              .mapToObj(Character::toString)
              .filter(ascii -> font.glyph(ascii).isPresent())
              .mapToInt(font::width)
              .max()
              .orElse(0);
      typeface =
          new UserTypeface(
              font, widest > 0 ? widest : Math.max(Font.small().width("0"), font.height() / 2));
      IN_USE.put(version, new WeakReference<>(typeface));
    }
    return typeface;
  }
}
