package lcdgate.pages.internal.template;

/** A piece of a row. */
public sealed interface Part permits Part.Literal, Part.Gap, Part.Icon, Field {
  /** Text that stands as it was written. */
  record Literal(String text) implements Part {}

  /** Blank cells: a share of what the rest of the row leaves. */
  record Gap() implements Part {}

  /** An icon, or a symbol of a segment glass. */
  record Icon(String name, boolean blinks) implements Part {}
}
