package lcdgate.shell.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lcdgate.api.Display;
import lcdgate.api.Glass;
import lcdgate.api.Hardware;
import lcdgate.api.Status;
import lcdgate.shell.internal.show.GlassDrawing;
import lcdgate.shell.internal.show.LiveView;
import lcdgate.shell.internal.show.Overview;
import lcdgate.shell.internal.show.TerminalSize;
import lcdgate.support.frontend.Noticeboard;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Draws one glass, or all of them, in the terminal. */
@Component(
    service = ShowCommand.class,
    property = {Replies.SCOPE, Replies.FUNCTION + "show"})
public final class ShowCommand {
  private static final int USUAL_COLUMNS = 80;

  private final Noticeboard board;

  @Activate
  public ShowCommand(@Reference Noticeboard board) {
    this.board = board;
  }

  @Descriptor(
      "lcd:show [ID] [live|dots]: draws the glass, or all; live follows it and takes the arrow keys")
  public @Nullable String show(CommandSession session, String... words) throws IOException {
    Arguments arguments = new Arguments("lcd:show [ID] [live] [dots]", words);
    Optional<TerminalSize> terminal = TerminalSize.of(session);
    if (words.length == 0) {
      int columns = terminal.map(TerminalSize::columns).orElse(USUAL_COLUMNS);
      List<String> lines = Overview.draw(board.displays(), columns);
      return lines.isEmpty() ? Replies.NO_DISPLAYS : Replies.lines(lines);
    }
    Display display = board.display(arguments.get(0));
    List<String> options =
        Stream.of(1, 2).flatMap(at -> arguments.choice(at, "live", "dots").stream()).toList();
    boolean dots = options.contains("dots");
    if (!options.contains("live")) {
      return Replies.lines(draw(display, dots, terminal.orElse(TerminalSize.UNLIMITED)));
    }
    TerminalSize room =
        terminal.orElseThrow(
            () -> new IllegalStateException("live needs a terminal: run it in 'lcdgate shell'"));
    new LiveView(session.getKeyboard(), session.getConsole(), room)
        .follow(
            () ->
                current(display)
                    .map(now -> draw(now, dots, room).stream().map(Replies::safe).toList())
                    .orElse(List.of(display.id() + " has gone")),
            key -> current(display).ifPresent(now -> now.press(key)));
    return null;
  }

  /** An update of core replaces the service. */
  private Optional<Display> current(Display display) {
    return board.displays().stream().filter(it -> it.id().equals(display.id())).findFirst();
  }

  private static List<String> draw(Display display, boolean dots, TerminalSize room) {
    Status.State state = display.status().state();
    Optional<Hardware> hardware = display.hardware();
    Optional<Glass> glass = display.glass();
    if (hardware.isEmpty() || glass.isEmpty()) {
      return List.of(display.id() + " is " + state + ", and nothing has been written to it");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        display.id()
            + ": "
            + hardware.get().module().name()
            + ", "
            + (glass.get().emulated() ? "emulated" : "the frame last written")
            + (glass.get().backlight() ? "" : ", backlight off")
            + (state == Status.State.ONLINE ? "" : ", " + state));
    lines.addAll(GlassDrawing.draw(hardware.get(), glass.get(), dots, room));
    return lines;
  }
}
