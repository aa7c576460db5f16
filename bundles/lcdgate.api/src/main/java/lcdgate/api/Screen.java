package lcdgate.api;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import lcdgate.api.content.Content;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A place in a display's stack. The highest priority shows; equals take turns, a newcomer first.
 *
 * <p>Thread-safe and never blocks. The newest content wins, so calling faster than the bus can
 * carry costs nothing. Results complete off the writer's thread, and never exceptionally.
 */
@ProviderType
public interface Screen extends AutoCloseable {
  /** What can happen to a screen. Later releases may add kinds. */
  enum Event {
    /** It came to the top. */
    SHOWN,
    /** It left the top. */
    HIDDEN,
    /** Its content is gone unasked: the ttl ran out, or the display was deleted. */
    REMOVED
  }

  /**
   * Replaces the content and restarts its ttl.
   *
   * @throws IllegalStateException if the screen was empty, the display holds {@link
   *     Display#MAX_SCREENS} others, and the priority is below alert
   */
  CompletionStage<Delivery> show(Content content);

  /** Like {@link #show}, and takes its turn among its equals now. */
  CompletionStage<Delivery> raise(Content content);

  /** Leaves the stack; the result tells when what lay below is on the glass. */
  CompletionStage<Delivery> clear();

  /** What it holds now. */
  Optional<Content> content();

  /**
   * Takes these keys while this screen is on top, in place of those that it took before. The
   * listener hears them in order with the screen's events.
   *
   * <p>For ten seconds after such a key, no screen of equal priority takes over. A screen of
   * priority input that takes every key keeps its turn for as long as it has content.
   */
  void takeKeys(Set<Key> keys, Consumer<KeyEvent> listener);

  /** Clears it for good. */
  @Override
  void close();
}
