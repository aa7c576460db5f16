package lcdgate.api;

/** What became of a change. Later releases may add kinds. */
public enum Delivery {
  /** It went over the wire without an error. */
  ON_GLASS,
  /** It is kept, but another screen is on top. */
  COVERED,
  /** It is kept, and shows when the display is online. */
  KEPT,
  /** A newer change to the same screen came before it was written. */
  SUPERSEDED,
  /** The screen is closed or the display is gone, or the key was ignored. */
  DROPPED
}
