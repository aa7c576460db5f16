package lcdgate.http.internal.server;

import java.time.Duration;

/**
 * What one server allows. Together they fit a heap of 32 MiB.
 *
 * @param requestTime how long a request, or one write to an event stream, may take
 */
public record Limits(Duration requestTime, int eventStreams) {
  public static final Limits USUAL = new Limits(Duration.ofSeconds(10), 64);

  /** The launcher gives the JDK's server the same number, as a system property. */
  public static final int CONNECTIONS = 128;

  public static final int PICTURE_BYTES = 8 * 1024 * 1024;

  /** A photo needs longer than text on a slow line. */
  public Duration pictureTime() {
    return requestTime.multipliedBy(6);
  }
}
