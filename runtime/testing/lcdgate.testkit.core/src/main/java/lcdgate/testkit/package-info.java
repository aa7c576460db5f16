/** Emulated displays for JUnit tests. Start at {@link lcdgate.testkit.TestGateway}. */
@NullMarked
package lcdgate.testkit;

import org.jspecify.annotations.NullMarked;
