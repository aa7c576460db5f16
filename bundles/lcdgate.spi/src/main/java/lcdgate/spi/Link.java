package lcdgate.spi;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdgate.api.Key;
import lcdgate.spi.port.PortException;
import lcdgate.spi.port.Ticker;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** An open wiring. Used by one thread, and blocks for as long as the wire does. */
@ConsumerType
public interface Link extends AutoCloseable {
  /**
   * What a link can do, and what that costs in wire time.
   *
   * @param dataLines 4 or 8 on a parallel bus, else 1
   * @param reads whether read steps are wired and allowed
   * @param resets whether a reset line is wired
   * @param byteNanos the time of one more byte, which also counts towards its wait
   * @param switchNanos the extra time when RS changes, or when an I2C message starts
   * @param longestMessage the most steps in one I2C message
   */
  record Traits(
      int dataLines,
      boolean reads,
      boolean resets,
      int byteNanos,
      int switchNanos,
      int longestMessage) {}

  /** Hears the level of each pin as it changes, in order of time. */
  @ConsumerType
  @FunctionalInterface
  interface Probe {
    void level(long nanoTime, String pin, boolean high);
  }

  /** Its traits now; they change only after a {@link PortException.Kind#TOO_LONG}. */
  Traits traits();

  /** The time that its waits are measured in. */
  Ticker ticker();

  /**
   * Carries out a batch in as few bus calls as it can. The last step's wait may still be running
   * when this returns; the next batch keeps it.
   */
  void send(Batch batch) throws PortException;

  /**
   * Makes the cheapest call that shows whether the device is still there.
   *
   * @return false if an expander has lost power since the link was opened
   */
  boolean check() throws PortException;

  /**
   * Throws if the adapter has been unplugged, and puts nothing on the bus. Called every few seconds
   * while {@link #check} is not, because Linux cannot remove an I2C adapter that is still open.
   */
  default void checkAdapter() throws PortException {}

  /** Switches the backlight. Called only if {@link Wiring#hasBacklight()}. */
  void backlight(boolean on) throws PortException;

  /**
   * Sets the colour that the backlight has while it is on; it starts white. Called only if {@link
   * Wiring#hasColour()}.
   *
   * @param rgb as 0xRRGGBB
   */
  default void colour(int rgb) throws PortException {}

  /** The keys that are wired to spare pins of its expander. */
  default Set<Key> keys() {
    return Set.of();
  }

  /**
   * Reads which of its {@link #keys} are down now. The caller polls and debounces.
   *
   * @return empty if an expander has lost power since the link was opened
   */
  default Optional<Set<Key>> keysDown() throws PortException {
    return Optional.of(Set.of());
  }

  /** What the user should know although the link works, a line each. */
  default List<String> warnings() {
    return List.of();
  }

  /** Bus bytes, or calls on GPIO lines, since it was opened. */
  long traffic();

  /** Reports every pin's level now and each change from now on; null stops that. */
  void probe(@Nullable Probe probe);

  /** Releases the ports and leaves the glass as it is. Never fails. */
  @Override
  void close();
}
