package lcdgate.support.values;

import lcdgate.api.config.Settings;

/** The service that holds fields against the installed sources for {@code lcdgate check}. */
@FunctionalInterface
public interface FieldCheck {
  /** Checks all that the parser has read, and leaves the findings in the settings. */
  void check(FieldParser parser, Settings settings);
}
