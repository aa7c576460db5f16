package lcdgate.spi.port;

import java.io.IOException;
import java.util.Objects;

/**
 * An expected fault of a bus. Its message is a status reason: the cause, and what to do. The
 * display goes offline and is retried. Safe to pass between threads.
 */
public final class PortException extends IOException {
  private static final long serialVersionUID = 1L;

  /** What went wrong. Later releases may add kinds: treat an unknown one as {@link #OTHER}. */
  public enum Kind {
    /** The device node or line does not exist. */
    NO_DEVICE,
    NO_PERMISSION,
    /** Something else holds it. */
    BUSY,
    /** A byte or an address was not acknowledged. */
    NO_ANSWER,
    /** The adapter does not take a message of this length. */
    TOO_LONG,
    OTHER,
    /** An I2C transfer did not end: a line is held low, or the adapter tells of no answer so. */
    TIMED_OUT
  }

  private final Kind kind;

  public PortException(Kind kind, String reason) {
    super(reason);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public String getMessage() {
    return Objects.toString(super.getMessage(), kind.name());
  }
}
