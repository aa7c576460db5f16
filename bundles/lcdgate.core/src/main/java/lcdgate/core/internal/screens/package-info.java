/** Decides which screen shows and who gets a key, and tells callers what became of a change. */
@NullMarked
package lcdgate.core.internal.screens;

import org.jspecify.annotations.NullMarked;
