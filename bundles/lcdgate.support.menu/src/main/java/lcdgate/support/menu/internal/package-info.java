/** Keeps each display's menu on its glass. */
@NullMarked
package lcdgate.support.menu.internal;

import org.jspecify.annotations.NullMarked;
