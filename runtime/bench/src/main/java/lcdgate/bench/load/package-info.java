/** Many displays and many writers at once. */
@NullMarked
package lcdgate.bench.load;

import org.jspecify.annotations.NullMarked;
