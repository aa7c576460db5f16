package lcdgate.support.values;

/** A piece of a row. */
public sealed interface RowPart permits RowPart.Literal, RowPart.Gap, RowPart.Icon, Field {
  /** Text that stands as it was written. */
  record Literal(String text) implements RowPart {}

  /** Blank cells: a share of what the rest of the row leaves. */
  record Gap() implements RowPart {}

  /** An icon, or a symbol of a segment glass. */
  record Icon(String name, boolean blinks) implements RowPart {}
}
