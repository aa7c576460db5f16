package lcdgate.driver.st7565.internal;

import java.util.List;
import lcdgate.spi.Batch;
import lcdgate.spi.Bus;
import lcdgate.support.paged.Addressing;
import lcdgate.support.paged.GlassBonding;
import lcdgate.support.paged.SerialController;

/**
 * A configured module.
 *
 * @param ratio the regulator's ratio, which is the coarse setting of the glass's voltage
 * @param nominalContrast the contrast register at which the glass looks right
 */
record St7565(GlassBonding glass, boolean seventhBias, int ratio, int nominalContrast)
    implements SerialController {
  static final int HIGHEST_CONTRAST = 63;

  private static final int RATIO = 0x20;
  private static final int BOOSTER_ON = 0x2C;
  private static final int REGULATOR_ON = 0x2E;
  private static final int WHOLE_SUPPLY_ON = 0x2F;
  private static final int BIAS = 0xA2;
  private static final int RESET = 0xE2;
  private static final int END_MODIFY = 0xEE;
  private static final int BOOSTER_RATIO = 0xF8;
  private static final int RESET_NANOS = 1_000_000;
  private static final int STAGE_NANOS = 50_000_000;

  /** The clock that u8g2 uses for these modules. */
  private static final Bus BUS = new Bus.Spi(4_000_000, 150);

  @Override
  public Bus bus() {
    return BUS;
  }

  @Override
  public Addressing addressing() {
    return Addressing.NIBBLES;
  }

  /** The supply comes up stage by stage. Its last stage follows with the other registers. */
  @Override
  public void powerUp(Batch batch) {
    batch.command(RESET, RESET_NANOS);
    batch.command(BOOSTER_ON, STAGE_NANOS);
    batch.command(REGULATOR_ON, STAGE_NANOS);
  }

  @Override
  public List<Integer> recovery() {
    return List.of(END_MODIFY);
  }

  @Override
  public List<Integer> registers() {
    return List.of(BIAS | (seventhBias ? 1 : 0), RATIO | ratio, BOOSTER_RATIO, 0, WHOLE_SUPPLY_ON);
  }

  @Override
  public int contrast(int percent) {
    int span = percent > 50 ? HIGHEST_CONTRAST - nominalContrast : nominalContrast;
    return nominalContrast + span * (percent - 50) / 50;
  }
}
