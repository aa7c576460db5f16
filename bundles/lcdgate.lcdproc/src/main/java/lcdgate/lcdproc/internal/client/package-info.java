/** What clients have set up, and how that gets to the display. */
@NullMarked
package lcdgate.lcdproc.internal.client;

import org.jspecify.annotations.NullMarked;
