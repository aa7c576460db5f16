package lcdgate.api;

import java.time.Duration;

/**
 * One press of a key. Immutable.
 *
 * @param repeat true if the key is still held from an earlier event
 * @param onTopFor how long the top screen had been there, since it came to the top or was last
 *     raised, when the key went down. Zero if the key went down before that.
 */
public record KeyEvent(Key key, boolean repeat, Duration onTopFor) {}
