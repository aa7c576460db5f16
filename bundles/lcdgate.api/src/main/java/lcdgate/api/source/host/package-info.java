/** What lcdgate's own sources share with its other bundles. It may change in any release. */
@Export(attribute = {"scope=lcdgate", "mandatory:=scope"})
@Version("1.0.0")
@NullMarked
package lcdgate.api.source.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
