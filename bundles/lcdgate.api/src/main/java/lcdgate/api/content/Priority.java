package lcdgate.api.content;

import java.util.Locale;

/** Which screen wins, from low to high. A {@code HIDDEN} screen never shows. */
public enum Priority {
  HIDDEN,
  BACKGROUND,
  INFO,
  FOREGROUND,
  ALERT,
  INPUT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
