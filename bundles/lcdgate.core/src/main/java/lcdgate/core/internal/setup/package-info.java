/** What a display's configuration and modes ask for. */
@NullMarked
package lcdgate.core.internal.setup;

import org.jspecify.annotations.NullMarked;
