package lcdgate.support.frontend;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.content.Content;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Holds the named screens that the shell, HTTP and MQTT put, until they are removed or expire, and
 * puts them back after an update of any bundle. Only kept screens return after a restart. All three
 * share one set of names for each display. A service; thread-safe and never blocks on a bus.
 */
@ProviderType
public interface Noticeboard {
  /** The displays that exist now, by id. */
  List<Display> displays();

  /**
   * The display with this id, in any letter case.
   *
   * @throws java.util.NoSuchElementException with a message for the user, if there is none
   */
  Display display(String id);

  /**
   * Adds or replaces a screen.
   *
   * @param raise whether a replaced screen takes its turn now, as a new one does
   * @throws BodyException if it holds a QR code that the glass has no room for
   * @throws IllegalArgumentException if the name is not 1 to 64 characters without control codes
   * @throws IllegalStateException if the display is full, or the screens take too much memory
   */
  CompletionStage<Delivery> put(
      Display display, String name, String owner, ScreenBody body, boolean raise);

  /** Adds or replaces a screen that is not kept. */
  default CompletionStage<Delivery> put(
      Display display, String name, String owner, Content content, boolean raise) {
    return put(display, name, owner, ScreenBody.of(content), raise);
  }

  /**
   * Completes empty once the kept screens are on the disk. If the disk is full, or the write is put
   * off to spare the flash, it completes with a warning for the user instead.
   */
  CompletionStage<Optional<String>> stored();

  /** Removes a screen; empty if there was none. */
  Optional<CompletionStage<Delivery>> remove(Display display, String name);

  /** What a front end knows of one of its screens, for the one that takes over from it. */
  record Memo(String display, String name, String text) {}

  /** Keeps a memo with a screen of this owner, until the screen goes or changes hands. */
  void leave(String owner, Memo memo);

  /** The memos on this owner's screens. Each is handed out once. */
  List<Memo> takeMemos(String owner);
}
