/** Screens from templates. */
@NullMarked
package lcdgate.pages.internal;

import org.jspecify.annotations.NullMarked;
