/** What lies between the host and a module: an expander, or plain wires. */
@NullMarked
package lcdgate.emulator.internal.adapter;

import org.jspecify.annotations.NullMarked;
