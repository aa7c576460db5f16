package lcdgate.core.internal;

import java.util.Set;
import java.util.function.Consumer;
import lcdgate.api.Key;
import lcdgate.api.KeyEvent;

/** Somebody who takes keys, and the mailbox through which they hear them. */
record KeyListener(Set<Key> keys, Mailbox mailbox, Consumer<KeyEvent> listener) {
  KeyListener {
    keys = Set.copyOf(keys);
  }
}
