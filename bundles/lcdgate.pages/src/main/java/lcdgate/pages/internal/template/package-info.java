/** Reads templates and conditions, and turns values into widgets. Does no I/O. */
@NullMarked
package lcdgate.pages.internal.template;

import org.jspecify.annotations.NullMarked;
