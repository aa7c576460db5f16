package lcdgate.launcher;

import java.util.List;
import java.util.Map;

/**
 * What the console needs from the displays. Another bundle provides it, so that a refresh of the
 * API or of Gson does not end the shell session that asked for the refresh.
 */
public interface CommandLine {
  /**
   * Shows text, and waits until it is on the glass.
   *
   * @param options those of {@code lcdgate print}, without their dashes
   * @throws IllegalArgumentException if an option is wrong
   * @throws IllegalStateException with the cause, if the text is not on the glass, or not stored
   */
  void print(String display, Map<String, String> options, byte[] text) throws InterruptedException;

  /**
   * What may be typed for a word in a command's usage line, such as {@code ID}.
   *
   * @param before the words typed so far, from the command's name on
   */
  List<String> candidates(String placeholder, List<String> before);
}
