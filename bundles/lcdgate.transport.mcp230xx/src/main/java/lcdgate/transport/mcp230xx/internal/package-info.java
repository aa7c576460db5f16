/** A parallel bus behind an MCP23008 or MCP23017 expander. */
@NullMarked
package lcdgate.transport.mcp230xx.internal;

import org.jspecify.annotations.NullMarked;
