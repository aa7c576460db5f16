/** The time from a key to the glass. */
@NullMarked
package lcdgate.bench.keys;

import org.jspecify.annotations.NullMarked;
