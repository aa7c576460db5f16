package lcdgate.support.values.internal.text;

/**
 * What was found in one message.
 *
 * @param text the value, or else why there is none
 */
public record Extract(Kind kind, String text) {
  /** The ways in which a message can bear on a value. */
  public enum Kind {
    VALUE,
    /** It says that there is no value. */
    NULL,
    /** It lacks the key, as when a device sends only what changed. */
    ABSENT,
    /** It does not have the form that the field expects. */
    FAULT
  }
}
