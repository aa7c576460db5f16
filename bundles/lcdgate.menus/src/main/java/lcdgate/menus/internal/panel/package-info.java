/** The items and dialogs that an operator works with. */
@NullMarked
package lcdgate.menus.internal.panel;

import org.jspecify.annotations.NullMarked;
