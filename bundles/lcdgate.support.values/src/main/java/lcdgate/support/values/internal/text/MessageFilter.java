package lcdgate.support.values.internal.text;

import java.util.ArrayList;
import lcdgate.api.config.Names;

/** A field's {@code where=PATH:VALUE}. */
public record MessageFilter(JsonPath path, String expected) {
  /** Refuses what it cannot read with an {@link IllegalArgumentException}. */
  public static MessageFilter parse(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) != ':') {
      at =
          JsonPath.opensQuotedKey(text, at)
              ? JsonPath.quotedKey(text, at, new ArrayList<>())
              : at + 1;
    }
    if (at >= text.length() - 1) {
      throw new IllegalArgumentException(Names.quote(text) + " is not PATH:VALUE, as in id:17");
    }
    return new MessageFilter(
        JsonPath.parse(text.substring(0, at).strip()), text.substring(at + 1).strip());
  }

  /** Compares text, because the ids 0017 and 17, or 1e3 and 1000, may be two sensors. */
  public boolean accepts(String message) {
    Extract found = path.find(message);
    return found.kind() == Extract.Kind.VALUE && found.text().strip().equalsIgnoreCase(expected);
  }
}
