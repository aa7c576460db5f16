package lcdgate.profiles.internal.displays;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdgate.api.Status;
import lcdgate.api.config.Settings;
import lcdgate.profiles.internal.assembly.Assembler;
import lcdgate.profiles.internal.assembly.Assembly;
import lcdgate.profiles.internal.catalog.Profile;
import lcdgate.spi.host.HostedDisplay;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Circuit;
import lcdgate.spi.port.PortProvider;
import org.jspecify.annotations.Nullable;

/** Keeps one display running on the best configuration that it has had. Used by one thread. */
final class ConfiguredDisplay {
  private final String id;
  private final HostedDisplay hosted;
  private final Assembler assembler;
  private final Claims claims;
  private Map<String, Object> wanted = Map.of();
  private FileStamps wantedFiles = FileStamps.of(Set.of());
  private List<String> warnings = List.of();
  private boolean blocked;
  private @Nullable WorkingConfiguration good;
  private Assembly.@Nullable Ready running;
  private @Nullable KeptBoard keptBoard;

  /** The last configuration that ran. It holds no service, so it outlives every swap. */
  private record WorkingConfiguration(
      Map<String, Object> properties, Profile profile, FileStamps files) {}

  /** A board is kept through swaps of driver and transport, as real hardware would be. */
  private record KeptBoard(String device, PortProvider ports, Circuit circuit, Board board) {}

  ConfiguredDisplay(String id, HostedDisplay hosted, Assembler assembler, Claims claims) {
    this.id = id;
    this.hosted = hosted;
    this.assembler = assembler;
    this.claims = claims;
  }

  void configure(Map<String, Object> properties) {
    wanted = properties;
    reconcile();
  }

  /** Whether another display's claims stand in the way of its configuration. */
  boolean isBlocked() {
    return blocked;
  }

  FileStamps files() {
    return wantedFiles;
  }

  void close(boolean deleted) {
    hosted.close(deleted);
    claims.release(id);
    claims.forgetDenial(id);
  }

  /** Lets go of the last good wiring, until the next {@link #reconcile}. */
  void giveWay() {
    suspend(Status.State.OFFLINE, Status.STARTING);
    claims.release(id);
  }

  void reconcile() {
    if (keptBoard != null && !assembler.serves(keptBoard.ports(), keptBoard.device())) {
      keptBoard = null;
    }
    blocked = false;
    claims.forgetDenial(id);
    Settings settings = Settings.of(wanted);
    DisplayId.check(id, settings);
    Assembly assembly = assembler.assemble(settings, Optional.empty());
    wantedFiles = FileStamps.of(settings.files());
    Optional<String> refusal = apply(assembly, wanted, wantedFiles);
    if (refusal.isEmpty()) {
      logNewWarnings(settings.warnings());
      hosted.remark("");
    } else if (fallBack()) {
      hosted.remark(
          "the configuration is invalid, so the last good one stays in force: " + refusal.get());
    } else {
      claims.release(id);
      suspend(Status.State.INVALID, refusal.get());
      hosted.remark("");
    }
  }

  private void logNewWarnings(List<String> now) {
    if (!now.equals(warnings)) {
      now.forEach(
          line -> System.getLogger("lcdgate.profiles").log(Level.WARNING, id + ": " + line));
    }
    warnings = now;
  }

  /** Runs or awaits an assembly, or else says why it is refused. */
  private Optional<String> apply(
      Assembly assembly, Map<String, Object> properties, FileStamps files) {
    if (assembly instanceof Assembly.Invalid invalid) {
      return Optional.of(invalid.reason());
    } else if (assembly instanceof Assembly.Waiting waiting) {
      if (waiting.doubtful().filter(this::ranAs).isPresent()) {
        // A module does not change its chip: this is a typo or a half-written profile.
        return Optional.of(waiting.reason());
      }
      suspend(Status.State.WAITING, waiting.reason());
    } else if (assembly instanceof Assembly.Ready ready) {
      WorkingConfiguration next = new WorkingConfiguration(properties, ready.profile(), files);
      if (running != null && next.equals(good) && ready.sources().equals(running.sources())) {
        return Optional.empty();
      }
      List<String> conflicts = claims.take(id, ready.wiring(), ready.board());
      if (!conflicts.isEmpty()) {
        blocked = true;
        return Optional.of(String.join("; ", conflicts));
      }
      run(ready, next);
    }
    return Optional.empty();
  }

  private boolean ranAs(Profile profile) {
    return good != null && good.profile().module().name().equals(profile.module().name());
  }

  private boolean fallBack() {
    if (running != null && assembler.isCurrent(running)) {
      return true;
    }
    return good != null
        && apply(
                assembler.assemble(Settings.of(good.properties()), Optional.of(good.profile())),
                good.properties(),
                good.files())
            .isEmpty();
  }

  private void run(Assembly.Ready ready, WorkingConfiguration next) {
    Circuit circuit = ready.wiring().circuit();
    if (keptBoard == null || !next.equals(good) || !circuit.equals(keptBoard.circuit())) {
      keptBoard = new KeptBoard(ready.device(), ready.sources().ports(), circuit, ready.board());
    }
    good = next;
    running = ready;
    hosted.run(ready.plan(), ready.transport(), ready.device(), ready.wiring(), keptBoard.board());
  }

  private void suspend(Status.State state, String reason) {
    running = null;
    hosted.suspend(state, reason, Optional.ofNullable(keptBoard).map(KeptBoard::board));
  }
}
