package lcdgate.support.values.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lcdgate.support.values.internal.text.Extract.Kind;

/**
 * Takes a field's value out of a source's whole text: by each path in turn, then the word, then the
 * first line that is not blank.
 *
 * @param word counted from 1; 0 for no single word
 */
public record Selector(Optional<MessageFilter> filter, List<JsonPath> paths, int word) {
  /** The most of a value that is kept, so that a full page stays within a screen's limit. */
  public static final int MAX_CHARACTERS = 160;

  private static final Pattern WORD = Pattern.compile("[^\\h\\v\\x00]+");

  /** Empty if the message is for another field. */
  public Optional<Extract> select(String message) {
    if (filter.isPresent() && !filter.get().accepts(message)) {
      return Optional.empty();
    }
    String text = message;
    for (JsonPath path : text.isBlank() ? List.<JsonPath>of() : paths) {
      Extract found = path.find(text);
      if (found.kind() != Kind.VALUE) {
        return Optional.of(found);
      }
      text = found.text();
    }
    if (word == 0 || text.isBlank()) {
      return Optional.of(firstLine(text));
    }
    return Optional.of(
        WORD.matcher(text)
            .results()
            .skip(word - 1)
            .findFirst()
            .map(MatchResult::group)
            .map(Selector::firstLine)
            .orElseGet(() -> new Extract(Kind.FAULT, "the text has no word " + word)));
  }

  private static Extract firstLine(String text) {
    return text.lines()
        .map(line -> line.replace('\0', ' ').replace('\u00a0', ' ').strip())
        .filter(line -> !line.isEmpty())
        .findFirst()
        .map(line -> new Extract(Kind.VALUE, shortened(line, MAX_CHARACTERS)))
        .orElse(new Extract(Kind.NULL, "the value is blank"));
  }

  /** At most so many chars of a line, without splitting a surrogate pair. */
  public static String shortened(String line, int most) {
    if (line.length() <= most) {
      return line;
    }
    return line.substring(0, most - (Character.isLowSurrogate(line.charAt(most)) ? 1 : 0));
  }
}
