/** Reads numbers, times and JSON members out of a source's text. */
@NullMarked
package lcdgate.support.values.internal.text;

import org.jspecify.annotations.NullMarked;
