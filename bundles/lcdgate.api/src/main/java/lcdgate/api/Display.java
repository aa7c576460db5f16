package lcdgate.api;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import lcdgate.api.content.Content;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One configured LCD, registered as a service. It outlives its driver, transport and device: what
 * is shown while it is not online appears when it returns.
 *
 * <p>Thread-safe. No method touches the bus or blocks on it, and a fault of the hardware is a
 * {@link Status}, never an exception. A bundle's screens and listeners end when it releases the
 * service.
 */
@ProviderType
public interface Display {
  /** The service property that holds {@link #id()}. */
  String ID = "display.id";

  /** The most screens that hold content at once. Alerts are still taken beyond it. */
  int MAX_SCREENS = 128;

  /** The name of its configuration, in lower case. */
  String id();

  /** How it is doing now. */
  Status status();

  /** The status together with the code of its reason. */
  Diagnosis diagnosis();

  /** What it is and how it is wired; empty until it has had a valid configuration and a driver. */
  Optional<Hardware> hardware();

  /** Opens an empty screen that is listed under the calling bundle's name. */
  Screen open(String name);

  /**
   * Opens an empty screen. Names are labels and need not be unique.
   *
   * @param owner who {@link #screens()} says it belongs to
   * @param listener hears the screen's events in order, never on the caller's or writer's thread
   * @throws IllegalArgumentException if the name or the owner is longer than 256 characters
   */
  Screen open(String name, String owner, Consumer<Screen.Event> listener);

  /**
   * What of this content the glass cannot draw, such as an unknown icon or segment, a line each. A
   * screen takes such content all the same, and leaves those parts out.
   */
  List<String> problems(Content content);

  /** The screens that hold content, highest priority first. */
  List<ScreenInfo> screens();

  /** What an emulated glass shows, or the frame last written to a real one; empty before either. */
  Optional<Glass> glass();

  /**
   * The colour that was last given to the backlight, as 0xRRGGBB: that of the mode {@code colour},
   * or red for an alarm. Empty if the backlight has only one colour.
   */
  OptionalInt backlightColour();

  /** What {@link #set} can change, with the values in force. */
  List<Mode> modes();

  /**
   * Changes a mode until the configuration changes it. It survives recovery and driver swaps.
   *
   * @throws IllegalArgumentException naming the cause, if this display cannot take it
   */
  CompletionStage<Delivery> set(String mode, String value);

  /**
   * Stores the modes in force, so that they return after a restart. A later edit of a mode's key in
   * the configuration wins over the stored value. Blocks on the disk.
   *
   * @throws IOException with a message for the user; what was stored before is then unchanged
   */
  void saveModes() throws IOException;

  /** Presses a key once. See {@link #press(Key, Duration, boolean)}. */
  default CompletionStage<Delivery> press(Key key) {
    return press(key, Duration.ZERO, false);
  }

  /**
   * Delivers a key from any source. The first of these that applies gets it:
   *
   * <ol>
   *   <li>A glass that is asleep only wakes.
   *   <li>An {@linkplain Content#asAlarm() alarm} on top.
   *   <li>Whoever has {@linkplain #reserveKeys reserved} the key.
   *   <li>The top screen, if it {@linkplain Screen#takeKeys takes} the key.
   *   <li>Up and down step through the screens of the top priority, if there are several.
   *   <li>The listener for {@linkplain #onUnusedKey unused keys}.
   * </ol>
   *
   * <p>Keys are routed one at a time. The next waits until the listener has returned, but for at
   * most half a second. While the display is not online or its power is off, nobody can see what a
   * key does, so all but reserved keys are dropped.
   *
   * @param heldFor how long ago the key went down
   * @param repeat true if the key is still held from an earlier call
   * @return {@link Delivery#ON_GLASS} once the listener has returned and the glass is written;
   *     {@link Delivery#DROPPED} if the key was ignored, or 256 others are waiting
   */
  CompletionStage<Delivery> press(Key key, Duration heldFor, boolean repeat);

  /**
   * Takes these keys whichever screen is on top, unless that is an alarm.
   *
   * @throws IllegalStateException if one of them is reserved already
   */
  Subscription reserveKeys(Set<Key> keys, Consumer<KeyEvent> listener);

  /** Hears the keys that nobody else takes. Of several such listeners, only the newest hears. */
  Subscription onUnusedKey(Consumer<KeyEvent> listener);

  /** Tells the listener of changes from now on. A slow or throwing listener harms only itself. */
  Subscription listen(DisplayListener listener);

  /**
   * Records the pins through a full repaint and then for {@code length}, as a VCD document. The
   * result fails with an {@link IllegalStateException} if the display is not online.
   *
   * @throws IllegalArgumentException if {@code length} is negative or over a minute
   */
  CompletionStage<String> trace(Duration length);

  /** The virtual board, if the display has {@code device = emulator}. */
  Optional<Emulation> emulation();
}
