package lcdgate.core.internal.screens;

import java.util.Set;
import java.util.function.Consumer;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;
import lcdgate.core.internal.schedule.Mailbox;

/** Somebody who takes keys, and the mailbox through which they hear them. */
public record KeyListener(Set<Key> keys, Mailbox mailbox, Consumer<KeyEvent> listener) {
  public KeyListener {
    keys = Set.copyOf(keys);
  }
}
