package lcdgate.api.content;

/** Where something sits in a space that is wider than itself. */
public enum Align {
  LEFT,
  CENTER,
  RIGHT
}
