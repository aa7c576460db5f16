package lcdgate.menus.internal.file;

/** The digits that open an item. No record, since a record would print them. */
public final class Pin {
  private static final int MOST_DIGITS = 12;

  private final String digits;

  /** The refusal does not quote the text. */
  Pin(String text) {
    digits = text.replaceFirst("\\s#.*", "").strip();
    if (!digits.matches("[0-9]{1," + MOST_DIGITS + "}")) {
      throw new IllegalArgumentException("a PIN is 1 to " + MOST_DIGITS + " digits");
    }
  }

  public int length() {
    return digits.length();
  }

  public boolean is(String entered) {
    return digits.equals(entered);
  }
}
