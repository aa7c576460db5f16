package lcdgate.shell.internal;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lcdgate.api.Diagnosis;
import lcdgate.api.Display;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.Status;
import lcdgate.api.config.Settings;
import lcdgate.support.frontend.DisplayConfigurations;
import lcdgate.support.frontend.Noticeboard;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands that only look. */
@Component(
    service = StatusCommands.class,
    property = {
      Replies.SCOPE,
      Replies.FUNCTION + "list",
      Replies.FUNCTION + "status",
      Replies.FUNCTION + "screens"
    })
public final class StatusCommands {
  private final DisplayConfigurations configurations;
  private final Noticeboard board;

  @Activate
  public StatusCommands(@Reference ConfigurationAdmin admin, @Reference Noticeboard board) {
    this.configurations = new DisplayConfigurations(admin);
    this.board = board;
  }

  @Descriptor("lcd:list: a line for each display, with its id, module, transport and state")
  public String list(String... words) throws IOException {
    var unused = new Arguments("lcd:list", words);
    List<List<String>> rows = new ArrayList<>();
    for (Display display : board.displays()) {
      Optional<Hardware> hardware = display.hardware();
      // A display that has never run is known only by what its configuration says.
      Settings asked =
          Settings.of(hardware.isPresent() ? Map.of() : configurations.read(display.id()));
      rows.add(
          List.of(
              display.id(),
              hardware
                  .map(known -> known.module().name())
                  .or(() -> asked.word("module"))
                  .orElse("-"),
              hardware.map(Hardware::transport).or(() -> asked.word("transport")).orElse("-"),
              display.status().state().toString()));
    }
    return rows.isEmpty() ? Replies.NO_DISPLAYS : Replies.table(rows);
  }

  @Descriptor("lcd:status ID: a display's state, the reason for it, and its counters")
  public String status(String... words) {
    Display display = board.display(new Arguments("lcd:status ID", words).get(0));
    Diagnosis diagnosis = display.diagnosis();
    Status status = diagnosis.status();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "id: " + display.id(),
                "state: " + status.state(),
                "code: " + diagnosis.code(),
                "reason: " + (status.reason().isEmpty() ? "-" : status.reason()),
                "since: " + status.since().truncatedTo(ChronoUnit.SECONDS)));
    status.warnings().forEach(warning -> lines.add("warning: " + warning));
    display
        .hardware()
        .ifPresent(
            hardware -> {
              Geometry glass = hardware.geometry();
              lines.add("module: " + hardware.module().name());
              lines.add(
                  "size: "
                      + (glass.kind() == Geometry.Kind.CHARACTERS
                          ? glass.columns() + "x" + glass.rows()
                          : glass.width() + "x" + glass.height())
                      + " "
                      + glass.kind().name().toLowerCase(Locale.ROOT));
              lines.add("transport: " + hardware.transport());
              lines.add("device: " + hardware.device());
            });
    Status.Counters counters = status.counters();
    lines.addAll(
        List.of(
            "frames: " + counters.frames(),
            "bytes: " + counters.bytes(),
            "errors: " + counters.errors(),
            "recoveries: " + counters.recoveries()));
    display
        .emulation()
        .ifPresent(
            emulation -> emulation.breaches().forEach(breach -> lines.add("breach: " + breach)));
    return Replies.lines(lines);
  }

  @Descriptor("lcd:screens ID: a display's screens with owner and priority, the highest first")
  public String screens(String... words) {
    List<List<String>> rows =
        board.display(new Arguments("lcd:screens ID", words).get(0)).screens().stream()
            .map(
                screen ->
                    List.of(
                        screen.name(),
                        screen.owner(),
                        screen.priority().toString(),
                        screen.showing() ? "showing" : "",
                        screen.remaining().map(left -> left.toSeconds() + "s left").orElse("")))
            .toList();
    return rows.isEmpty() ? "no screens" : Replies.table(rows);
  }
}
