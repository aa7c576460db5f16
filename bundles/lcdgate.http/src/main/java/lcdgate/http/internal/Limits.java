package lcdgate.http.internal;

import java.time.Duration;

/**
 * What one server allows. Together they fit a heap of 32 MiB.
 *
 * @param requestTime how long a request, or one write to an event stream, may take
 */
record Limits(Duration requestTime, int eventStreams) {
  static final Limits USUAL = new Limits(Duration.ofSeconds(10), 64);

  /** The launcher gives the JDK's server the same number, as a system property. */
  static final int CONNECTIONS = 128;
  static final int PICTURE_BYTES = 8 * 1024 * 1024;

  /** A photo needs longer than text on a slow line. */
  Duration pictureTime() {
    return requestTime.multipliedBy(6);
  }
}
