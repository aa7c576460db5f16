/** The eight types of menu item, with the edits and events that they have in LCDd. */
@NullMarked
package lcdgate.lcdproc.internal.menu;

import org.jspecify.annotations.NullMarked;
