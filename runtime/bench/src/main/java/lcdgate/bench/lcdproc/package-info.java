@NullMarked
package lcdgate.bench.lcdproc;

import org.jspecify.annotations.NullMarked;
