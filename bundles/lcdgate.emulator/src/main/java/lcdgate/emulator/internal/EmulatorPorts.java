package lcdgate.emulator.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import lcdgate.api.Emulation.Fault;
import lcdgate.api.config.Names;
import lcdgate.api.config.Settings;
import lcdgate.emulator.internal.board.BoardState;
import lcdgate.emulator.internal.board.Faults;
import lcdgate.emulator.internal.chip.Breaches;
import lcdgate.emulator.internal.module.ControllerModel;
import lcdgate.emulator.internal.module.Models;
import lcdgate.emulator.internal.module.ModuleSpec;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortProvider;
import lcdgate.spi.port.Ticker;
import org.osgi.service.component.annotations.Component;

/** Gives each display with {@code device = emulator} a {@link VirtualBoard} of its own. */
@Component(property = PortProvider.DEVICE + "=" + PortProvider.EMULATOR)
public final class EmulatorPorts implements PortProvider {
  /** The key for faults that are there before the first bus call. */
  private static final String FAULTS = "emulator.faults";

  private final Ticker ticker;
  private final Models models = new Models();

  /** Boards that live in the machine's time. */
  public EmulatorPorts() {
    this(Ticker.system());
  }

  public EmulatorPorts(Ticker ticker) {
    this.ticker = ticker;
  }

  /** Adds a model to the registered ones, for the boards that are made from now on. */
  public void add(ControllerModel model) {
    models.add(model);
  }

  /** The module gets power now. */
  @Override
  public Optional<Board> board(Circuit circuit, Settings settings) {
    Breaches breaches = new Breaches();
    // The same garbage at each power-up keeps a failing test repeatable.
    Random random = new Random(0);
    Ticker time = ticker.equals(Ticker.system()) ? new PacedTicker(ticker) : ticker;
    List<String> faults = settings.list(FAULTS);
    return models
        .build(new ModuleSpec(circuit, settings, breaches, random))
        .map(module -> new BoardState(time, circuit, module, random))
        .map(state -> startWith(faults, new VirtualBoard(state, breaches), settings));
  }

  private static Board startWith(List<String> faults, VirtualBoard board, Settings settings) {
    Map<String, Fault> possible = new LinkedHashMap<>();
    board.faults().forEach(fault -> possible.put(Faults.nameOf(fault), fault));
    for (String name : faults) {
      Names.find(name, possible.keySet())
          .map(possible::get)
          .ifPresentOrElse(
              board::inject,
              () -> settings.problem(FAULTS, Names.unknown("fault", name, possible.keySet())));
    }
    return board;
  }

  /** Nothing answers: no bus is shared, and a module exists only on its display's board. */
  @Override
  public List<Integer> scan(String device, List<Integer> addresses) {
    return List.of();
  }
}
