/** Keeps each configured display running, and no two on one pin or address. */
@NullMarked
package lcdgate.profiles.internal.displays;

import org.jspecify.annotations.NullMarked;
