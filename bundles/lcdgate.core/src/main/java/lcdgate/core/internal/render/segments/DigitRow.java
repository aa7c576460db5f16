package lcdgate.core.internal.render.segments;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdgate.core.internal.render.layout.Grid;
import lcdgate.core.internal.render.text.Cell;

/** Fits one row of cells to the digits that a glass really has, without changing any value. */
final class DigitRow {
  private DigitRow() {}

  /**
   * What each digit shows.
   *
   * @param shift how far to the right the row is to move
   * @param runsOn whether a digit follows just past the glass's edge
   */
  static List<Place> fit(List<Cell> row, int shift, boolean runsOn, List<Digit> digits) {
    List<Place> places = new ArrayList<>(row.stream().map(Place::of).toList());
    boolean first = true;
    for (int x = 0; x < places.size(); x++) {
      Place place = places.get(x);
      // The glass's sign stands before all digits, so it can only belong to the first number.
      boolean signIsAstray = !place.sign().isEmpty() && !first;
      boolean cutAtEdge = runsOn && x == places.size() - 1 && place.isDigit();
      if (!Grid.isWhole(row, x) || signIsAstray || cutAtEdge) {
        dash(places, row, x);
      }
      first &= !place.isDigit();
    }
    return placed(places, shift, digits)
        .or(() -> placed(spelt(places, ":"), shift, digits))
        .or(() -> placed(spelt(places, ":."), shift, digits))
        .or(() -> withoutTrailingText(places, row, digits))
        .orElseGet(() -> withoutNumbers(places, row, digits));
  }

  /** Turns a cell into a dash, and with it the rest of its number and any digits that touch it. */
  private static void dash(List<Place> places, List<Cell> row, int x) {
    places.set(x, Place.DASH);
    for (int step = -1; step <= 1; step += 2) {
      for (int i = x + step; i >= 0 && i < row.size(); i += step) {
        if (row.get(i).parts() == 1 && !places.get(i).isDigit()) {
          break;
        }
        places.set(i, Place.DASH);
      }
    }
  }

  /** The row as near to its place as the digits have all that it needs, such as a colon. */
  private static Optional<List<Place>> placed(List<Place> places, int shift, List<Digit> digits) {
    for (int distance = 0; distance <= digits.size(); distance++) {
      if (fits(places, shift - distance, digits)) {
        return Optional.of(moved(places, shift - distance, digits.size()));
      } else if (fits(places, shift + distance, digits)) {
        return Optional.of(moved(places, shift + distance, digits.size()));
      }
    }
    return Optional.empty();
  }

  private static List<Place> moved(List<Place> places, int shift, int length) {
    List<Place> moved = new ArrayList<>(length);
    for (int i = -shift; i < length - shift; i++) {
      moved.add(i >= 0 && i < places.size() ? places.get(i) : Place.BLANK);
    }
    return moved;
  }

  private static boolean fits(List<Place> places, int shift, List<Digit> digits) {
    for (int i = 0; i < places.size(); i++) {
      int x = i + shift;
      Place place = places.get(i);
      if (!place.equals(Place.BLANK)
          && (x < 0
              || x >= digits.size()
              || !digits.get(x).hasAll(place.segments(digits.get(x))))) {
        return false;
      }
    }
    return true;
  }

  /** Gives these marks a digit of their own: a dash for a colon, and a low line for a point. */
  private static List<Place> spelt(List<Place> places, String marks) {
    List<Place> spelt = new ArrayList<>();
    for (Place place : places) {
      if (place.mark().isEmpty() || !marks.contains(place.mark())) {
        spelt.add(place);
        continue;
      }
      if (place.character() != ' ' || !place.sign().isEmpty()) {
        spelt.add(new Place(place.sign(), place.character(), ""));
      }
      spelt.add(new Place("", place.mark().charAt(0) == Digit.COLON ? '-' : '_', ""));
    }
    return spelt;
  }

  /** Gives up a unit or the end of a word, to move the rest off a half digit or onto a point. */
  private static Optional<List<Place>> withoutTrailingText(
      List<Place> places, List<Cell> row, List<Digit> digits) {
    Optional<List<Place>> found = Optional.empty();
    for (int end = places.size() - 1; found.isEmpty() && end > 0; end--) {
      if (places.get(end).isDigit() || row.get(end).parts() > 1) {
        break;
      }
      found = placed(places.subList(0, end), digits.size() - end, digits);
    }
    return found;
  }

  /** A digit that lacks segments for its character stays dark, or it would show another. */
  private static List<Place> withoutNumbers(
      List<Place> places, List<Cell> row, List<Digit> digits) {
    for (int x = 0; x < places.size(); x++) {
      if (places.get(x).isDigit()) {
        dash(places, row, x);
      }
    }
    for (int x = 0; x < places.size(); x++) {
      if (!digits.get(x).hasAll(Shapes.of(places.get(x).character(), digits.get(x)))) {
        places.set(x, Place.BLANK);
      }
    }
    return places;
  }
}
