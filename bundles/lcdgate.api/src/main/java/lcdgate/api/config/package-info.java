/** Reads configuration as people write it, and names every problem in it. */
@Export
@Version("1.1.0")
@NullMarked
package lcdgate.api.config;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
