/** Carries out clients' commands. */
@NullMarked
package lcdgate.lcdproc.internal.command;

import org.jspecify.annotations.NullMarked;
