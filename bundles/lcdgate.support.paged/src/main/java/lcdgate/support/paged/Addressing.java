package lcdgate.support.paged;

import lcdgate.spi.Batch;

/** The commands by which a controller is told where the next byte goes. */
public enum Addressing {
  /** B8 + page, and the column as a command by itself. */
  WHOLE_COLUMN,
  /** B0 + page, 00 + the column's low nibble, and 10 + its high nibble. */
  NIBBLES,
  /** The same, and a mode in which bytes fill a window of several pages. */
  NIBBLES_OR_WINDOW;

  int columnCommands() {
    return this == WHOLE_COLUMN ? 1 : 2;
  }

  void setPage(Batch batch, int page) {
    batch.command((this == WHOLE_COLUMN ? 0xB8 : 0xB0) | page, 0);
  }

  /**
   * Both nibbles are always sent. The datasheets do not say whether a missing one is taken from the
   * counter or from the last such command.
   */
  void setColumn(Batch batch, int column) {
    if (this == WHOLE_COLUMN) {
      batch.command(column, 0);
    } else {
      batch.command(column & 0x0F, 0);
      batch.command(0x10 | column >> 4, 0);
    }
  }
}
