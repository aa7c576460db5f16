/** Benchmarks on emulated boards. Each has a script in {@code runtime/bench}. */
@NullMarked
package lcdgate.bench;

import org.jspecify.annotations.NullMarked;
