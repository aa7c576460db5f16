package lcdgate.api.config;

/**
 * Something that was found wrong or doubtful while a configuration was read. Immutable.
 *
 * @param key the key that it is about; empty if it is about none, or the key must not be shown
 * @param sentence the whole line for the user, which names the key
 */
public record Finding(String key, Kind kind, String sentence) {
  /** What was found. Kinds may be added, so give a switch a default. */
  public enum Kind {
    /** The value cannot be used. */
    INVALID,
    /** A key that is needed has no value. */
    MISSING,
    /** Nothing reads this key. */
    UNKNOWN,
    /** Nothing reads this key, and it is a slip of the hand away from one that is read. */
    MISSPELT,
    /** The file, or a line of it, could not be read. */
    UNREADABLE,
    /** The configuration works, but perhaps not as it was meant to. */
    WARNING
  }

  /** Whether it makes the configuration invalid. */
  public boolean isProblem() {
    return kind != Kind.WARNING;
  }
}
