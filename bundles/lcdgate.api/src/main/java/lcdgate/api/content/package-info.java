/** What to show, in no device's terms. Every type here is immutable. */
@Export
@Version("1.1.0")
@NullMarked
package lcdgate.api.content;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
