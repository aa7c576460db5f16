/** The built-in sources, and the asking of any source without waiting for it. */
@NullMarked
package lcdgate.pages.internal.source;

import org.jspecify.annotations.NullMarked;
