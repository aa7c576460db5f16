/** The noticeboard's implementation. */
@NullMarked
package lcdgate.support.frontend.internal;

import org.jspecify.annotations.NullMarked;
