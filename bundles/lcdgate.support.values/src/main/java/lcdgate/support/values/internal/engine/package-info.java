/** Gets values from their sources, and tells those who watch them. */
@NullMarked
package lcdgate.support.values.internal.engine;

import org.jspecify.annotations.NullMarked;
