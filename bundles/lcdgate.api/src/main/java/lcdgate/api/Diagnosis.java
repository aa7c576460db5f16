package lcdgate.api;

import java.util.Locale;

/** A display's status, with a code for its reason that programs can test. Immutable. */
public record Diagnosis(Status status, Code code) {
  /** Why a display is in its state. Later releases may add codes. */
  public enum Code {
    /** Online, on its latest configuration. */
    OK,
    /** Online, on the last good configuration, because the latest edit is invalid. */
    EDIT_REFUSED,
    /** The first attempt to reach the module is under way. */
    STARTING,
    /** The device node or a line does not exist. */
    NO_DEVICE,
    /** The gateway's user may not open the device. */
    NO_PERMISSION,
    /** Another program or a kernel driver holds the line or the address. */
    BUSY,
    /** Nothing acknowledges at the address. */
    NO_ANSWER,
    /** The bus failed in some other way. */
    BUS_ERROR,
    /** A call to the device has not returned. */
    HANGING,
    /** A driver or a transport threw an exception, or does not finish. */
    BUNDLE_FAILED,
    /** A driver, transport or port bundle is not installed or not started. */
    BUNDLE_MISSING,
    /** The configuration is bad, and there is no earlier good one. */
    INVALID_CONFIGURATION;

    /** The code as HTTP, MQTT and the metrics give it, such as {@code no-answer}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
