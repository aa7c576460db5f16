package lcdgate.bench.wire;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdgate.api.Display;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Bitmap;
import lcdgate.api.graphics.Picture;
import lcdgate.testkit.TestGateway;

/** A module on its usual wiring, and two frames for it to show in turn. */
public enum Workload {
  JHD824B_ALL_CELLS,
  JHD824B_ONE_CELL,
  JHG1202A_ALL_CELLS,
  JHB12232A_PICTURE,
  SSD1306_PICTURE,
  SSD1306_TEXT,
  JHB7019A_FRAME;

  /** Held here, or its level would be collected with it. */
  private static final Logger LOG = Logger.getLogger("lcdgate");

  Display addTo(TestGateway gateway) {
    LOG.setLevel(Level.WARNING);
    String wiring =
        switch (this) {
          case JHD824B_ALL_CELLS, JHD824B_ONE_CELL ->
              "module = JHD824B; transport = pcf8574; address = 0x27; bus.clock = 100000; read.back = off";
          case JHG1202A_ALL_CELLS -> "module = JHG1202A; transport = spi; pin.rs = 5";
          case JHB12232A_PICTURE ->
              "module = JHB12232A; transport = gpio; pin.rs = 10; pin.e = 8; pin.e2 = 9;"
                  + " pin.data = 0,1,2,3,4,5,6,7";
          case SSD1306_PICTURE, SSD1306_TEXT -> "module = SSD1306; transport = i2c";
          case JHB7019A_FRAME -> "module = JHB7019A; transport = i2c";
        };
    return gateway.display("bench", (wiring + "; refresh = off").split("; ", -1));
  }

  List<Content> frames() {
    return List.of(frame(0), frame(1));
  }

  /** The two pictures, and the two segment frames, differ in every dot. */
  private Content frame(int turn) {
    Random noise = new Random(1);
    return switch (this) {
      case JHD824B_ALL_CELLS, JHG1202A_ALL_CELLS -> Content.text(Change.ALL_CELLS.rows(turn));
      case JHD824B_ONE_CELL -> Content.text(Change.ONE_CELL.rows(turn));
      case JHB12232A_PICTURE ->
          Content.of(
              new Widget.Image(Picture.of(Bitmap.of(122, 32, (x, y) -> noise.nextInt(2) == turn))));
      case SSD1306_PICTURE ->
          Content.of(
              new Widget.Image(Picture.of(Bitmap.of(128, 64, (x, y) -> noise.nextInt(2) == turn))));
      case SSD1306_TEXT ->
          Content.text(
              Collections.nCopies(
                  8, turn == 0 ? "Line 3 runs, all well" : "Pump 2 stops: no flow"));
      case JHB7019A_FRAME ->
          Content.of(
              new Widget.Segments(
                  IntStream.range(0, 160)
                      .filter(element -> noise.nextInt(2) == turn)
                      .mapToObj(element -> "S" + element / 4 + "." + element % 4)
                      .collect(Collectors.toSet())));
    };
  }
}
