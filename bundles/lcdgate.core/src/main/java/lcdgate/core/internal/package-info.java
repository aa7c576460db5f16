/** Joins screens, setup and writer into displays, and offers those as services. */
@NullMarked
package lcdgate.core.internal;

import org.jspecify.annotations.NullMarked;
