/** The buses of a board, real or virtual. */
@Export
@Version("1.1.0")
@NullMarked
package lcdgate.spi.port;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
