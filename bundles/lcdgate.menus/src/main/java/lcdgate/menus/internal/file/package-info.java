/** Reads a menu's configuration. */
@NullMarked
package lcdgate.menus.internal.file;

import org.jspecify.annotations.NullMarked;
