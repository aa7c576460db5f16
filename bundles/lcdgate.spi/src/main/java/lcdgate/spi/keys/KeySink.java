package lcdgate.spi.keys;

import java.time.Duration;
import lcdgate.api.Display;
import lcdgate.api.Key;

/** Takes debounced presses, as {@link Display#press(Key, Duration, boolean)} does. */
@FunctionalInterface
public interface KeySink {
  void press(Key key, Duration heldFor, boolean repeat);
}
