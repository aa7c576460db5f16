/**
 * How the launcher and the bundles around it talk to each other. The framework exports it to
 * lcdgate's own bundles; no promise covers it.
 */
@NullMarked
package lcdgate.launcher;

import org.jspecify.annotations.NullMarked;
