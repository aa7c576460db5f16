package lcdgate.support.paged;

import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.config.Settings;
import lcdgate.api.config.Values;

/**
 * A glass, and how it is bonded to its controller. Immutable.
 *
 * @param firstColumn the column of RAM at its left edge
 * @param columnsReversed whether the reversed column order shows it upright
 * @param rowsReversed the same for the rows
 */
public record GlassBonding(
    int width, int height, int firstColumn, boolean columnsReversed, boolean rowsReversed) {

  /** Reads the size key, which must be one of {@code sizes}. The first is the default. */
  public static Geometry size(Settings settings, List<String> sizes) {
    String size =
        settings.parse(
            "size",
            sizes.get(0),
            text -> Values.choice(text.replaceAll("\\h*[xX×*]\\h*", "x"), sizes),
            text -> text);
    String[] sides = size.split("x", -1);
    return Geometry.dots(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
  }

  /** This bonding, with each part replaced by its key where that is given. */
  public GlassBonding overriddenBy(Settings settings, int ramColumns) {
    return new GlassBonding(
        width,
        height,
        settings.integer("first.column", firstColumn, 0, ramColumns - width),
        settings.flag("columns.reversed", columnsReversed),
        settings.flag("rows.reversed", rowsReversed));
  }
}
