/**
 * What controller drivers and transports implement. Each has three levels: a provider service, an
 * immutable configured form, and an open form that one display's writer thread owns.
 */
@Export
@Version("1.1.0")
@NullMarked
package lcdgate.spi;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
