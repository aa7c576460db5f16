package lcdgate.core.internal.setup;

import lcdgate.api.Hardware;
import lcdgate.core.internal.render.Renderer;
import lcdgate.spi.Wiring;
import lcdgate.spi.port.Board;

/** All that a display runs on. It is dropped whole, so that no swapped bundle is kept alive. */
public record DisplaySetup(
    DisplayPlan plan, String transport, String device, Wiring wiring, Board board) {

  public Hardware hardware(Renderer renderer) {
    return new Hardware(
        plan.module(),
        renderer.geometry(),
        transport,
        device,
        wiring.circuit().pins(),
        renderer.elements());
  }
}
