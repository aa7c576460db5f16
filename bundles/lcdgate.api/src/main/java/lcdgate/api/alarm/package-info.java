/** How lcdgate's own front ends reach the alarms. It may change in any release. */
@Export(attribute = {"scope=lcdgate", "mandatory:=scope"})
@Version("1.0.0")
@NullMarked
package lcdgate.api.alarm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
