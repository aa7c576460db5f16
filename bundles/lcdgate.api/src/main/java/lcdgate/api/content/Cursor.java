package lcdgate.api.content;

/** A cursor in a text cell, counted from 0. Outside the glass it is not drawn. Immutable. */
public record Cursor(int column, int row, Style style) {
  /** What a cursor looks like. Later releases may add styles. */
  public enum Style {
    UNDERLINE,
    BLINKING_BLOCK,
    BOTH
  }
}
