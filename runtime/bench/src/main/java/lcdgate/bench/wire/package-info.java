/** What one frame costs on the wire and in the processor. */
@NullMarked
package lcdgate.bench.wire;

import org.jspecify.annotations.NullMarked;
