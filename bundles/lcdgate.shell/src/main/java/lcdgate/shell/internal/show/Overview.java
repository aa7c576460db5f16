package lcdgate.shell.internal.show;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lcdgate.api.Display;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.Status;

/** Every display at its smallest, side by side. The five demo modules take 80 by 16 characters. */
public final class Overview {
  private static final String GAP = "  ";

  private record Tile(List<String> lines, int width) {
    String line(int row) {
      return DotArt.padded(row < lines.size() ? lines.get(row) : "", width);
    }
  }

  private Overview() {}

  public static List<String> draw(List<Display> displays, int columns) {
    List<List<Tile>> shelves = new ArrayList<>();
    displays.stream()
        .map(display -> tile(display, columns))
        .sorted(Comparator.comparingInt(tile -> -tile.lines.size()))
        .forEachOrdered(tile -> shelfFor(tile, shelves, columns).add(tile));
    List<String> lines = new ArrayList<>();
    for (List<Tile> shelf : shelves) {
      for (int row = 0; row < shelf.get(0).lines.size(); row++) {
        int at = row;
        lines.add(
            shelf.stream()
                .map(tile -> tile.line(at))
                .collect(Collectors.joining(GAP))
                .stripTrailing());
      }
    }
    return lines;
  }

  /** The first with room. The tallest tiles come first, so each shelf is as tall as its first. */
  private static List<Tile> shelfFor(Tile tile, List<List<Tile>> shelves, int columns) {
    for (List<Tile> shelf : shelves) {
      if (shelf.stream().mapToInt(it -> it.width + GAP.length()).sum() + tile.width <= columns) {
        return shelf;
      }
    }
    shelves.add(new ArrayList<>());
    return shelves.get(shelves.size() - 1);
  }

  private static Tile tile(Display display, int columns) {
    Optional<Hardware> hardware = display.hardware();
    Optional<Glass> glass = display.glass();
    Status.State state = display.status().state();
    List<String> lines = new ArrayList<>();
    lines.add(
        display.id()
            + hardware.map(known -> " " + known.module().name()).orElse("")
            + (state == Status.State.ONLINE ? "" : ", " + state));
    if (hardware.isPresent() && glass.isPresent()) {
      lines.addAll(GlassDrawing.smallest(hardware.get(), glass.get()));
    }
    List<String> folded = DotArt.folded(lines, columns);
    return new Tile(folded, folded.stream().mapToInt(DotArt::width).max().orElse(0));
  }
}
