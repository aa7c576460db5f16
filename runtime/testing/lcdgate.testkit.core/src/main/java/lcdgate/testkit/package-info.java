/** Emulated displays for JUnit tests. Start at {@link lcdgate.testkit.TestGateway}. */
@Export
@Version("1.1.0")
@NullMarked
package lcdgate.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
