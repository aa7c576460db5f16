package lcdgate.emulator.internal.controller.paged;

import lcdgate.api.config.Values;
import lcdgate.emulator.internal.module.ModuleSpec;

/**
 * How a glass is bonded to its controller: the scan directions that show it upright, and the column
 * of RAM that is then at its left edge.
 */
record PagedGlass(
    ModuleSpec.Size size, int firstColumn, boolean columnsReversed, boolean rowsReversed) {

  /** The usual bonding, as far as the display's keys do not say otherwise. */
  PagedGlass overriddenBy(ModuleSpec spec, int ramColumns) {
    int spare = ramColumns - size.width();
    return new PagedGlass(
        size,
        spec.integer("first.column", Math.min(firstColumn, spare), 0, spare),
        spec.parse("columns.reversed", Values::flag).orElse(columnsReversed),
        spec.parse("rows.reversed", Values::flag).orElse(rowsReversed));
  }
}
