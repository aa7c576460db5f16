/** The services by which any bundle gives pages, alarms and menus a new kind of value. */
@Export
@Version("1.1.0")
@NullMarked
package lcdgate.api.source;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
