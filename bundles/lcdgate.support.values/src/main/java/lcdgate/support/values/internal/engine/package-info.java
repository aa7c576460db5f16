/** Gets values from their sources, and tells those who watch them. */
@Export(attribute = {"scope=lcdgate", "mandatory:=scope"})
@Version("1.0.0")
@NullMarked
package lcdgate.support.values.internal.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
