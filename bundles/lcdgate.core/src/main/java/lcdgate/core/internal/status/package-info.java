/** Holds a display's status, and tells its listeners and the log. */
@NullMarked
package lcdgate.core.internal.status;

import org.jspecify.annotations.NullMarked;
