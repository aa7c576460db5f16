/**
 * What the tests of lcdgate's own drivers share. It looks into the emulator's chips, and no promise
 * covers it.
 */
@NullMarked
package lcdgate.testkit.internal;

import org.jspecify.annotations.NullMarked;
