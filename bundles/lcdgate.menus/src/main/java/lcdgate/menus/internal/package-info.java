/** Menus from configuration files. */
@NullMarked
package lcdgate.menus.internal;

import org.jspecify.annotations.NullMarked;
