package lcdgate.core.internal.render.text;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.api.graphics.Bitmap;
import org.jspecify.annotations.Nullable;

/** The glyphs that a user has named, each five by eight dots. Immutable. */
public final class OwnGlyphs {
  public static final OwnGlyphs NONE = new OwnGlyphs(Map.of());
  public static final String SLOTS_KEY = "glyph.slots";
  public static final int WIDTH = 5;
  public static final int HEIGHT = 8;

  private static final String PREFIX = "glyph.";
  private static final int MOST = 256;

  private final Map<String, Bitmap> byName;

  private OwnGlyphs(Map<String, Bitmap> byName) {
    this.byName = byName;
  }

  /** Reads a display's {@code glyph.NAME} keys. */
  public static OwnGlyphs configure(Settings settings) {
    Map<String, Bitmap> glyphs = new HashMap<>();
    for (String key : settings.keys(PREFIX)) {
      if (key.equals(SLOTS_KEY)) {
        continue;
      }
      try {
        // Read as text, because a row of dots would otherwise start a comment.
        settings.text(key).ifPresent(rows -> glyphs.put(name(key), parse(rows)));
      } catch (IllegalArgumentException e) {
        settings.problem(
            key,
            e.getMessage()
                + Names.nearest(key, List.of(SLOTS_KEY))
                    .map(near -> " (did you mean " + near + "?)")
                    .orElse(""));
      }
    }
    if (glyphs.size() > MOST) {
      settings.problem(PREFIX + "*", "a display has at most " + MOST + " named glyphs");
    }
    return NONE.with(glyphs);
  }

  /** Keys lose their letter case, so a capital is given by its number, as in {@code U+00C4}. */
  private static String name(String key) {
    String name = key.substring(PREFIX.length());
    return name.matches("u\\+(10|[0-9a-f])?[0-9a-f]{4}")
        ? Character.toString(Integer.parseInt(name.substring(2), 16))
        : name;
  }

  private static Bitmap parse(String value) {
    String rows =
        value.replaceFirst("\\s#\\s+[^#.\\s].*", "").replaceAll("[\\s,/|{}]+", " ").strip();
    if (rows.startsWith("#") || rows.startsWith(".")) {
      Bitmap dots = Bitmap.parse(rows);
      if (dots.width() > WIDTH || dots.height() > HEIGHT) {
        throw new IllegalArgumentException(
            "a glyph is at most 5 by 8 dots, not " + dots.width() + " by " + dots.height());
      }
      return dots;
    }
    String[] bytes = rows.toLowerCase(Locale.ROOT).replace("0x", "").split(" ", -1);
    if (bytes.length != HEIGHT || !Stream.of(bytes).allMatch(row -> row.matches("[01]?[0-9a-f]"))) {
      throw new IllegalArgumentException(
          "a glyph is up to 8 rows of # and . such as .###., or 8 hex bytes from 00 to 1F");
    }
    return Bitmap.of(
        WIDTH, HEIGHT, (x, y) -> ((Integer.parseInt(bytes[y], 16) >> (WIDTH - 1 - x)) & 1) != 0);
  }

  /** These and more, which win where a name is the same. */
  public OwnGlyphs with(Map<String, Bitmap> more) {
    if (more.isEmpty()) {
      return this;
    }
    Map<String, Bitmap> all = new TreeMap<>(byName);
    more.forEach(
        (name, dots) -> all.put(Graphemes.composed(name), Bitmap.of(WIDTH, HEIGHT, dots::isLit)));
    return new OwnGlyphs(all);
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(byName.keySet());
  }

  boolean replaces(String grapheme) {
    return byName.containsKey(grapheme);
  }

  /** The cell for a grapheme in text, if a glyph has exactly that name. */
  @Nullable Cell replacement(String grapheme) {
    Bitmap dots = byName.get(grapheme);
    if (dots == null) {
      return null;
    }
    boolean readable =
        grapheme.codePointCount(0, grapheme.length()) == 1
            && !Character.isISOControl(grapheme.charAt(0));
    return readable
        ? Cell.drawn(grapheme, Cell.Use.TEXT, dots)
        : Cell.drawn(Cell.UNREADABLE, Cell.Use.TEXT, dots).withStandIn(PlainForms.UNKNOWN);
  }

  /** The cell for an icon, whose name matches in any letter case. */
  Optional<Cell> icon(String given) {
    String name = Graphemes.composed(given);
    return (replaces(name) ? Optional.of(name) : Names.find(name, byName.keySet()))
        .map(this::replacement);
  }
}
