/** One-bit pictures, and the means to draw and load them. */
@Export
@Version("1.1.0")
@NullMarked
package lcdgate.api.graphics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
