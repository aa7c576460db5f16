package lcdgate.emulator.internal;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import lcdgate.api.config.Settings;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortProvider;
import lcdgate.spi.port.Ticker;
import org.osgi.service.component.annotations.Component;

/** Gives each display with {@code device = emulator} a {@link VirtualBoard} of its own. */
@Component(property = PortProvider.DEVICE + "=" + PortProvider.EMULATOR)
public final class EmulatorPorts implements PortProvider {
  private final Ticker ticker;

  /** Boards that live in the machine's time. */
  public EmulatorPorts() {
    this(Ticker.system());
  }

  public EmulatorPorts(Ticker ticker) {
    this.ticker = ticker;
  }

  /** The module gets power now. */
  @Override
  public Optional<Board> board(Circuit circuit, Settings settings) {
    Breaches breaches = new Breaches();
    // The same garbage at each power-up keeps a failing test repeatable.
    Random random = new Random(0);
    return new Assembler(circuit, settings, breaches, random)
        .assemble()
        .map(
            assembly ->
                new VirtualBoard(new Backplane(ticker, circuit, assembly, random), breaches));
  }

  /** Nothing answers: no bus is shared, and a module exists only on its display's board. */
  @Override
  public List<Integer> scan(String device, List<Integer> addresses) {
    return List.of();
  }
}
