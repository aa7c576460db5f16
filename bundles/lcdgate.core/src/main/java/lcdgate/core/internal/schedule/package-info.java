/** Runs jobs and listeners, on real threads or on a virtual clock. */
@NullMarked
package lcdgate.core.internal.schedule;

import org.jspecify.annotations.NullMarked;
