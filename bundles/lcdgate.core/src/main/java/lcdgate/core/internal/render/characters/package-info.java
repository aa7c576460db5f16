/** Draws on character glass, with the controller's ROM and its few glyph slots. */
@NullMarked
package lcdgate.core.internal.render.characters;

import org.jspecify.annotations.NullMarked;
