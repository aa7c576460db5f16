/** Debouncing, and the ports of keys. Private to lcdgate's own bundles: no promise covers it. */
@Export(attribute = {"scope=lcdgate", "mandatory:=scope"})
@Version("1.0.0")
@NullMarked
package lcdgate.spi.keys;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
