package example.st7032;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.graphics.Bitmap;
import lcdgate.spi.Batch;
import lcdgate.spi.Driver;
import lcdgate.spi.Frame;
import lcdgate.spi.Link;
import lcdgate.spi.Modes;
import lcdgate.spi.port.PortException;

/** Kept short to be read: it rewrites a whole row where the built-in drivers plan each cell. */
final class St7032Driver implements Driver {
  private static final int HOME = 0x02;
  private static final int ENTRY_INCREMENT = 0x06;
  private static final int DISPLAY_OFF = 0x08;
  private static final int DISPLAY_ON = 0x0C;
  private static final int BIAS_FIFTH = 0x14;
  private static final int TWO_LINES = 0x38;
  private static final int TWO_LINES_EXTENDED = 0x39;
  private static final int GLYPH_ADDRESS = 0x40;
  private static final int BOOSTER_CONTRAST_HIGH = 0x54;
  private static final int FOLLOWER_ON = 0x6D;
  private static final int CONTRAST_LOW = 0x70;
  private static final int TEXT_ADDRESS = 0x80;
  private static final int ROW_STRIDE = 0x40;

  private static final int INSTRUCTION_NANOS = 30_000;
  private static final int HOME_NANOS = 1_200_000;
  private static final int POWER_UP_NANOS = 40_000_000;
  private static final int FOLLOWER_NANOS = 200_000_000;

  private final Link link;
  private final Batch batch = new Batch();
  private Frame.Characters shown = new Frame.Characters(List.of(), Map.of(), Optional.empty());
  private Modes modes = Modes.of(List.of());

  St7032Driver(Link link) {
    this.link = link;
  }

  @Override
  public void start(Frame frame, Modes wanted) throws PortException {
    shown = (Frame.Characters) frame;
    modes = wanted;
    batch.pause(POWER_UP_NANOS);
    refresh();
  }

  @Override
  public void show(Frame frame, Modes wanted) throws PortException {
    Frame.Characters before = shown;
    shown = (Frame.Characters) frame;
    if (!wanted.equals(modes)) {
      modes = wanted;
      refresh();
      return;
    }
    if (!shown.glyphs().equals(before.glyphs())) {
      shown.glyphs().forEach(this::writeGlyph);
    }
    for (int row = 0; row < shown.codes().size(); row++) {
      if (!shown.codes().get(row).equals(before.codes().get(row))) {
        writeRow(row);
      }
    }
    send();
  }

  /** The chip cannot be read, so everything is written again, without Clear or a blank. */
  @Override
  public boolean refresh() throws PortException {
    int contrast = modes.number(St7032Provider.CONTRAST);
    command(TWO_LINES_EXTENDED);
    command(BIAS_FIFTH);
    command(CONTRAST_LOW | (contrast & 0x0F));
    command(BOOSTER_CONTRAST_HIGH | (contrast >> 4));
    batch.command(FOLLOWER_ON, FOLLOWER_NANOS);
    command(TWO_LINES);
    command(ENTRY_INCREMENT);
    batch.command(HOME, HOME_NANOS);
    shown.glyphs().forEach(this::writeGlyph);
    for (int row = 0; row < shown.codes().size(); row++) {
      writeRow(row);
    }
    command(modes.isOn(Modes.POWER) ? DISPLAY_ON : DISPLAY_OFF);
    send();
    return true;
  }

  private void writeGlyph(int slot, Bitmap dots) {
    command(GLYPH_ADDRESS | (slot << 3));
    for (int y = 0; y < 8; y++) {
      int line = 0;
      for (int x = 0; x < 5; x++) {
        line = (line << 1) | (dots.isLit(x, y) ? 1 : 0);
      }
      batch.data(line, INSTRUCTION_NANOS);
    }
  }

  private void writeRow(int row) {
    command(TEXT_ADDRESS | (row * ROW_STRIDE));
    shown.codes().get(row).chars().forEach(code -> batch.data(code, INSTRUCTION_NANOS));
  }

  private void command(int code) {
    batch.command(code, INSTRUCTION_NANOS);
  }

  private void send() throws PortException {
    link.send(batch);
    batch.clear();
  }
}
