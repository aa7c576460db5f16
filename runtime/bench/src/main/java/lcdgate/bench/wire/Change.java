package lcdgate.bench.wire;

import com.diozero.devices.HD44780Lcd;
import java.util.List;

/** A change to a 40x2, as two frames that are shown in turn. */
enum Change {
  ALL_CELLS("all 80 cells"),
  ONE_CELL("one cell"),
  BOTH_ENDS("both ends of a row");

  static final int COLUMNS = 40;

  final String label;

  Change(String label) {
    this.label = label;
  }

  List<String> rows(int turn) {
    String mark = turn % 2 == 0 ? "x" : "y";
    String still = "D".repeat(COLUMNS);
    return switch (this) {
      case ALL_CELLS -> List.of(mark.repeat(COLUMNS), mark.repeat(COLUMNS));
      case ONE_CELL -> List.of("C".repeat(20) + mark + "C".repeat(19), still);
      case BOTH_ENDS -> List.of(mark + "C".repeat(38) + mark, still);
    };
  }

  /** Diozero keeps no copy of the glass, so its caller is taken to know the fewest calls. */
  void send(HD44780Lcd lcd, List<String> rows) {
    switch (this) {
      case ALL_CELLS -> {
        lcd.setText(0, rows.get(0));
        lcd.setText(1, rows.get(1));
      }
      case ONE_CELL -> lcd.setCharacter(20, 0, rows.get(0).charAt(20));
      case BOTH_ENDS -> {
        lcd.setCharacter(0, 0, rows.get(0).charAt(0));
        lcd.setCharacter(COLUMNS - 1, 0, rows.get(0).charAt(COLUMNS - 1));
      }
    }
  }
}
