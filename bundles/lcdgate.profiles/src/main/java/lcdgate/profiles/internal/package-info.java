/** Module profiles, and the wiring of displays from Configuration Admin. */
@NullMarked
package lcdgate.profiles.internal;

import org.jspecify.annotations.NullMarked;
