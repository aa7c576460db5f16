package lcdgate.lcdproc.internal.menu;

import java.util.Arrays;

/** A numeric or an alpha item. Each place turns through its characters and the end of the text. */
final class TextEdit extends PlaceByPlaceEdit {
  private static final String DIGITS = "0123456789";
  private static final char END = '\0';
  private static final int LONGEST_NUMBER = 11;
  private static final int LONGEST_TEXT = 128;

  private final boolean numeric;
  private final boolean signed;

  /** What follows an end is kept, so that it returns when the end is turned away again. */
  private final char[] places;

  TextEdit(ClientItem item) {
    super(item);
    numeric = item.type() == ItemType.NUMERIC;
    signed = numeric && item.number("-minvalue") < 0;
    String value = numeric ? item.value() : item.text("-value");
    String start = signed && !value.startsWith("-") ? "+" + value : value;
    int most =
        numeric ? LONGEST_NUMBER : Math.max(0, Math.min(LONGEST_TEXT, item.number("-maxlength")));
    places =
        Arrays.copyOf(start.substring(0, Math.min(start.length(), most)).toCharArray(), most + 1);
  }

  /** A password with all but one place hidden; any other text as it is. */
  static String masked(ClientItem item, String text, int except) {
    String mask = item.type() == ItemType.ALPHA ? item.text("-password_char") : "";
    StringBuilder shown = new StringBuilder(text);
    for (int i = 0; i < text.length() && !mask.isEmpty(); i++) {
      shown.setCharAt(i, i == except ? text.charAt(i) : mask.charAt(0));
    }
    return shown.toString();
  }

  @Override
  void change(int by) {
    if (place < places.length - 1) {
      String wheel = signed && place == 0 ? "+-" : END + characters();
      int now = wheel.indexOf(places[place]);
      places[place] = wheel.charAt(now < 0 ? 0 : Math.floorMod(now + by, wheel.length()));
    }
  }

  private String characters() {
    if (numeric) {
      return DIGITS;
    }
    return (item.flag("-allow_caps") ? "ABCDEFGHIJKLMNOPQRSTUVWXYZ" : "")
        + (item.flag("-allow_noncaps") ? "abcdefghijklmnopqrstuvwxyz" : "")
        + (item.flag("-allow_numbers") ? DIGITS : "")
        + item.text("-allowed_extra");
  }

  @Override
  void move(int by) {
    if (by < 0 || !isAtEnd()) {
      place = Math.max(0, place + by);
    }
  }

  @Override
  boolean isAtEnd() {
    return places[place] == END;
  }

  private String text() {
    String all = new String(places);
    return all.substring(0, all.indexOf(END));
  }

  @Override
  String shown() {
    return masked(item, text(), place);
  }

  @Override
  String result() {
    String text = text();
    if (!numeric) {
      if (text.length() < item.number("-minlength")) {
        throw new IllegalArgumentException("Too short");
      }
      return text;
    }
    int least = item.number("-minvalue");
    int most = item.number("-maxvalue");
    long number = text.matches("[-+]?\\d+") ? Long.parseLong(text) : Long.MAX_VALUE;
    if (number < least || number > most) {
      throw new IllegalArgumentException("Only " + least + ".." + most);
    }
    return Long.toString(number);
  }
}
