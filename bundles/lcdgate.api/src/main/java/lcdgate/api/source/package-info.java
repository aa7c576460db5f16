/** The service by which any bundle gives status pages a new kind of value. */
@Export
@Version("1.0.0")
@NullMarked
package lcdgate.api.source;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
