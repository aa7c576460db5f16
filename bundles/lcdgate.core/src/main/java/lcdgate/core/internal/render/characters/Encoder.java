package lcdgate.core.internal.render.characters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lcdgate.api.content.Cursor;
import lcdgate.api.graphics.Bitmap;
import lcdgate.core.internal.render.Rendering;
import lcdgate.core.internal.render.layout.Area;
import lcdgate.core.internal.render.layout.Grid;
import lcdgate.core.internal.render.text.Cell;
import lcdgate.core.internal.render.text.OwnGlyphs;
import lcdgate.core.internal.render.text.SmallFont;
import lcdgate.spi.Frame;
import org.jspecify.annotations.Nullable;

/** Chooses each cell's code: the ROM's, else a slot's, else a stand-in's. Not thread-safe. */
final class Encoder {
  /** Who gets a slot first: what would lose the most without one. */
  private enum Need {
    BIG_DIGIT,
    BAR,
    TEXT_WITHOUT_STAND_IN,
    TEXT,
    PICTURE
  }

  /** A cell's way onto the glass: its glyph if that gets a slot, and else a code of the ROM. */
  private record Choice(@Nullable Bitmap glyph, Need need, int code, String reads) {}

  private static final int MOST_KEPT = 256;

  private final Rom rom;
  private final Slots slots;
  private final int height;
  private final Map<Cell, Choice> choices = new HashMap<>();
  private final Set<Bitmap> tileShapes = new HashSet<>();
  private List<Bitmap> lastWinners = List.of();

  /** For glyphs that are so many dots high. */
  Encoder(Rom rom, Slots slots, int height) {
    this.rom = rom;
    this.slots = slots;
    this.height = height;
  }

  /** Starts on other content, which mostly has the same cells as the last. */
  void begin() {
    if (choices.size() > MOST_KEPT) {
      choices.clear();
      tileShapes.clear();
    }
    lastWinners = List.of();
  }

  Rendering encode(Grid grid, Optional<Cursor> cursor, long nextChangeNanos) {
    Area area = grid.area();
    List<Bitmap> winners = winners(grid);
    lastWinners = winners;
    Map<Bitmap, Integer> slotted = slots.assign(winners);
    List<String> codes = new ArrayList<>(area.rows());
    List<String> text = new ArrayList<>(area.rows());
    char[] row = new char[area.columns()];
    for (int y = 0; y < area.rows(); y++) {
      StringBuilder reads = new StringBuilder(row.length);
      for (int x = 0; x < row.length; x++) {
        Cell cell = grid.whole(x, y);
        if (isCommon(cell)) {
          row[x] = cell.text().charAt(0);
          reads.append(row[x]);
          continue;
        }
        Choice choice = choice(cell);
        Integer slot = slot(cell, choice, winners, slotted);
        row[x] = (char) (slot == null ? choice.code() : slot.intValue());
        reads.append(slot == null ? choice.reads() : cell.text());
      }
      codes.add(new String(row));
      text.add(reads.toString());
    }
    Map<Integer, Bitmap> glyphs = new HashMap<>();
    slotted.forEach((glyph, code) -> glyphs.put(code, glyph));
    return new Rendering(new Frame.Characters(codes, glyphs, cursor), text, nextChangeNanos);
  }

  /**
   * The glyphs that get a slot. Letters get them in reading order, and the cells of bars and
   * pictures by how often they occur. While one content is animated, a glyph keeps its slot:
   * otherwise a marquee would take slots from letters that stand still, and they would flicker.
   */
  private List<Bitmap> winners(Grid grid) {
    List<Choice> wishes = new ArrayList<>();
    Map<Bitmap, Integer> tiles = new HashMap<>();
    Area area = grid.area();
    for (int y = 0; y < area.rows(); y++) {
      for (int x = 0; x < area.columns(); x++) {
        Cell cell = grid.whole(x, y);
        Choice choice = isCommon(cell) ? null : choice(cell);
        if (choice != null && choice.glyph() != null) {
          wishes.add(choice);
          tiles.merge(choice.glyph(), cell.use() == Cell.Use.TEXT ? 0 : 1, Integer::sum);
        }
      }
    }
    if (wishes.isEmpty()) {
      return List.of();
    }
    return wishes.stream()
        .sorted(
            Comparator.comparing(Choice::need)
                .thenComparing(wish -> !lastWinners.contains(wish.glyph()))
                .thenComparing(wish -> -tiles.getOrDefault(wish.glyph(), 0)))
        .map(wish -> Objects.requireNonNull(wish.glyph()))
        .distinct()
        .limit(slots.count())
        .toList();
  }

  /** A tile without a slot of its own borrows one that is nearer to it than its stand-in is. */
  private @Nullable Integer slot(
      Cell cell, Choice choice, List<Bitmap> winners, Map<Bitmap, Integer> slotted) {
    Bitmap glyph = choice.glyph();
    if (glyph == null) {
      return null;
    } else if (cell.use() == Cell.Use.TEXT || slotted.containsKey(glyph)) {
      return slotted.get(glyph);
    }
    FillLevel standIn = FillLevel.nearest(glyph);
    int least = FillLevel.difference(glyph, standIn.dots(height));
    Integer slot = null;
    for (Bitmap other : winners) {
      int difference = FillLevel.difference(glyph, other::isLit);
      if (tileShapes.contains(other) && difference <= least) {
        least = difference;
        slot = slotted.get(other);
      }
    }
    return slot;
  }

  private boolean isCommon(Cell cell) {
    return cell.dots() == null && rom.isCommon(cell.text());
  }

  private Choice choice(Cell cell) {
    return choices.computeIfAbsent(cell, this::choose);
  }

  private Choice choose(Cell cell) {
    Bitmap dots = cell.dots();
    if (dots != null && cell.use() != Cell.Use.TEXT) {
      return chooseTile(cell, dots);
    }
    int code = dots == null ? rom.code(cell.text()) : Rom.NONE;
    if (code != Rom.NONE) {
      return new Choice(null, Need.TEXT, code, cell.text());
    }
    Bitmap glyph = dots != null ? dots : SmallFont.glyph(cell.text()).orElse(null);
    String plain = cell.plainForm(rom::hasExactly);
    return new Choice(
        glyph == null ? null : Bitmap.of(OwnGlyphs.WIDTH, height, glyph::isLit),
        cell.hasLikeForm(rom::hasExactly) ? Need.TEXT : Need.TEXT_WITHOUT_STAND_IN,
        rom.code(plain),
        plain);
  }

  private Choice chooseTile(Cell cell, Bitmap dots) {
    Need need =
        switch (cell.use()) {
          case BIG_DIGIT -> Need.BIG_DIGIT;
          case BAR -> Need.BAR;
          default -> Need.PICTURE;
        };
    tileShapes.add(dots);
    FillLevel level = FillLevel.nearest(dots);
    boolean block = level == FillLevel.FULL && rom.hasExactly(Grid.FULL);
    String standIn = block ? Grid.FULL : level.character;
    boolean exact =
        (block || level == FillLevel.EMPTY) && FillLevel.difference(dots, level.dots(height)) == 0;
    return new Choice(exact ? null : dots, need, rom.code(standIn), exact ? cell.text() : standIn);
  }
}
