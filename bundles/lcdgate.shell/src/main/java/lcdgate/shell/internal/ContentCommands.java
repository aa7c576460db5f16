package lcdgate.shell.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.config.Names;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Picture;
import lcdgate.support.frontend.Noticeboard;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands that change what a glass shows. */
@Component(
    service = ContentCommands.class,
    property = {
      Replies.SCOPE,
      Replies.FUNCTION + "print",
      Replies.FUNCTION + "clear",
      Replies.FUNCTION + "image",
      Replies.FUNCTION + "segments",
      Replies.FUNCTION + "set",
      Replies.FUNCTION + "save",
      Replies.FUNCTION + "press"
    })
public final class ContentCommands {
  private static final String MAIN = "main";

  private final Noticeboard board;

  @Activate
  public ContentCommands(@Reference Noticeboard board) {
    this.board = board;
  }

  @Descriptor("lcd:print ID ROW...: shows text as the screen main, one argument a row")
  public @Nullable String print(String... words) throws InterruptedException {
    Arguments arguments = new Arguments("lcd:print ID [ROW...]", words);
    return putMain(board.display(arguments.get(0)), Content.text(arguments.from(1)));
  }

  @Descriptor("lcd:clear ID [SCREEN]: removes the screen main, or one from a script, HTTP or MQTT")
  public @Nullable String clear(String... words) throws InterruptedException {
    Arguments arguments = new Arguments("lcd:clear ID [SCREEN]", words);
    Display display = board.display(arguments.get(0));
    Optional<CompletionStage<Delivery>> removal =
        board.remove(display, arguments.optional(1).orElse(MAIN));
    if (removal.isEmpty() && arguments.optional(1).isPresent()) {
      throw new IllegalArgumentException(
          "no screen " + Names.quote(arguments.get(1)) + " was put by the shell, HTTP or MQTT");
    }
    return removal.isEmpty() ? null : Replies.delivered(display, removal.get());
  }

  @Descriptor(
      "lcd:image ID FILE [invert]: shows a PBM, PNG, BMP, GIF or JPEG as main; black is a lit dot")
  public @Nullable String image(CommandSession session, String... words)
      throws IOException, InterruptedException {
    Arguments arguments = new Arguments("lcd:image ID FILE [invert]", words);
    Display display = board.display(arguments.get(0));
    boolean invert = arguments.choice(2, "invert").isPresent();
    Picture read = Picture.read(arguments.file(1, session));
    Picture picture = invert ? read.inverted() : read;
    Content content = Content.of(new Widget.Image(picture));
    if (!picture.isWhiteOnTransparent()) {
      return putMain(display, content);
    }
    var unused = Replies.delivered(display, board.put(display, MAIN, Replies.OWNER, content, true));
    return "warning: the picture is white on a transparent ground, so the glass is blank. Add the"
        + " word invert to the command";
  }

  @Descriptor("lcd:segments ID NAME...: lights exactly these; S12.3 is output 12 on backplane 3")
  public @Nullable String segments(String... words) throws InterruptedException {
    Arguments arguments = new Arguments("lcd:segments ID [NAME...]", words);
    return putMain(
        board.display(arguments.get(0)),
        Content.of(new Widget.Segments(Set.copyOf(arguments.from(1)))));
  }

  @Descriptor("lcd:set ID KEY VALUE: changes a mode; with the id alone, lists the modes")
  public @Nullable String set(String... words) throws InterruptedException {
    Arguments arguments =
        new Arguments(words.length == 1 ? "lcd:set ID" : "lcd:set ID KEY VALUE", words);
    Display display = board.display(arguments.get(0));
    if (words.length == 1) {
      return Replies.table(
          display.modes().stream()
              .map(
                  mode ->
                      List.of(
                          mode.name(),
                          mode.value(),
                          mode.choices().isEmpty()
                              ? mode.min() + ".." + mode.max()
                              : String.join("|", mode.choices()),
                          mode.description()))
              .toList());
    }
    return Replies.delivered(display, display.set(arguments.get(1), arguments.get(2)));
  }

  @Descriptor("lcd:save ID: stores the modes in force, so that they return after a restart")
  public void save(String... words) throws IOException {
    board.display(new Arguments("lcd:save ID", words).get(0)).saveModes();
  }

  @Descriptor("lcd:press ID [up|down|left|right|enter|back]...: presses the panel's keys in turn")
  public void press(String... words) throws InterruptedException {
    Arguments arguments = new Arguments("lcd:press ID KEY...", words);
    Display display = board.display(arguments.get(0));
    // A misspelt key must not leave a sequence half done.
    for (Key key : arguments.from(1).stream().map(Key::named).toList()) {
      if (Replies.await(display.press(key), Replies.PATIENCE) == Delivery.DROPPED) {
        throw new IllegalStateException(
            display.id()
                + " ignored "
                + key
                + ": keys work only while it is online and its power is on");
      }
    }
  }

  private @Nullable String putMain(Display display, Content content) throws InterruptedException {
    List<String> problems = display.problems(content);
    if (!problems.isEmpty()) {
      throw new IllegalArgumentException(Replies.lines(problems));
    }
    return Replies.delivered(display, board.put(display, MAIN, Replies.OWNER, content, true));
  }
}
