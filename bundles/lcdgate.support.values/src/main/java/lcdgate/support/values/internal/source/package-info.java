/** The sources that need no other bundle, and the writer of files. */
@NullMarked
package lcdgate.support.values.internal.source;

import org.jspecify.annotations.NullMarked;
