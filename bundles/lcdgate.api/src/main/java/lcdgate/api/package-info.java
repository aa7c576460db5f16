/** Displays and the screens on them. Start at {@link lcdgate.api.Display}. */
@Export
@Version("1.1.0")
@NullMarked
package lcdgate.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
