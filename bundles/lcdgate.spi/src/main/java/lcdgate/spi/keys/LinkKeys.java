package lcdgate.spi.keys;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import lcdgate.api.Key;
import lcdgate.spi.Link;
import lcdgate.spi.port.PortException;

/** Polls the keys on a display's own expander. Used by that display's writer. */
public final class LinkKeys {
  /** A read is 20 bits, so this takes 1% of a 100 kHz bus. */
  private static final long POLL_NANOS = 20_000_000;

  private final Link link;
  private final Debouncer debouncer;
  private long nextPoll;

  public LinkKeys(Link link, KeySink sink, long now) {
    this.link = link;
    debouncer = new Debouncer(link.keys(), Debouncer.SWITCH_NANOS, sink);
    nextPoll = link.keys().isEmpty() ? Long.MAX_VALUE : now;
  }

  /** When {@link #poll} is due; {@link Long#MAX_VALUE} if the link has no keys. */
  public long nextPoll() {
    return nextPoll;
  }

  /**
   * Reads the keys if that is due.
   *
   * @return false if the expander has lost power since the link was opened
   */
  public boolean poll(long now) throws PortException {
    if (now < nextPoll) {
      return true;
    }
    Optional<Set<Key>> down = link.keysDown();
    down.ifPresent(keys -> debouncer.sample(now, keys));
    nextPoll = now + debouncer.nanosToNextSample(POLL_NANOS);
    return down.isPresent();
  }

  /** See {@link Debouncer#warnings}. */
  public List<String> warnings() {
    return debouncer.warnings();
  }
}
