package lcdgate.core.internal.render.segments;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import lcdgate.api.content.NumberText;
import lcdgate.core.internal.render.text.Cell;

/** Sets text on digits, and ties the cells of each number together so that none is cut unseen. */
final class NumberCells {
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?\\d{1,3}((,\\d{3}){1,9}\\.\\d+|(,\\d{3}){2,9})");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?\\d{1,3}(\\.\\d{3}){1,9},\\d+");

  private NumberCells() {}

  /** The cells of a line whose characters all have shapes. */
  static List<Cell> set(String text, Set<String> symbols) {
    List<Cell> cells = new ArrayList<>();
    int indent = text.length() - text.stripLeading().length();
    int start = 0;
    while (start < text.length()) {
      boolean number = NumberText.isInNumber(text, start);
      int end = start + 1;
      while (end < text.length() && NumberText.isInNumber(text, end) == number) {
        end++;
      }
      String run = text.substring(start, end);
      boolean first = start == indent;
      List<Place> places = number ? number(run, first ? symbols : Set.of()) : places(run);
      if (!number && start > 0 && isMark(run.charAt(0))) {
        Cell last = cells.remove(cells.size() - 1);
        Place marked =
            new Place(Place.of(last).sign(), last.text().charAt(0), places.remove(0).mark());
        cells.add(marked.toCell().asPart(last.part(), last.parts()));
      }
      for (int i = 0; i < places.size(); i++) {
        Cell cell = places.get(i).toCell();
        cells.add(number ? cell.asPart(i, places.size()) : cell);
      }
      start = end;
    }
    return cells;
  }

  /** A sign takes no digit where the glass has a symbol for it. */
  private static List<Place> number(String text, Set<String> symbols) {
    String number = text;
    if (GROUPED_BY_COMMAS.matcher(text).matches()) {
      number = text.replace(",", "");
    } else if (GROUPED_BY_POINTS.matcher(text).matches()) {
      number = text.replace(".", "");
    }
    String sign =
        number.startsWith("-") ? SegmentMap.MINUS : number.startsWith("+") ? SegmentMap.PLUS : "";
    if (!symbols.contains(sign)) {
      return places(number);
    }
    List<Place> places = places(number.substring(1));
    places.set(0, new Place(sign, places.get(0).character(), places.get(0).mark()));
    return places;
  }

  private static List<Place> places(String text) {
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isMark(c)) {
        places.add(new Place("", c, ""));
        continue;
      }
      boolean shares = i > 0 && !isMark(text.charAt(i - 1));
      char under = shares ? places.remove(places.size() - 1).character() : ' ';
      places.add(new Place("", under, String.valueOf(c == ':' ? Digit.COLON : Digit.POINT)));
    }
    return places;
  }

  private static boolean isMark(char c) {
    return c == '.' || c == ',' || c == ':';
  }
}
