/** Times the way from a front end's input to the bus. */
@NullMarked
package lcdgate.bench.latency;

import org.jspecify.annotations.NullMarked;
