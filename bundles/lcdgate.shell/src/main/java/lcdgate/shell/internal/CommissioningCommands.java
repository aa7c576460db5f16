package lcdgate.shell.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Emulation;
import lcdgate.api.Geometry;
import lcdgate.api.Hardware;
import lcdgate.api.config.Names;
import lcdgate.api.config.Values;
import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.api.content.Widget;
import lcdgate.support.frontend.Noticeboard;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands for a display's first run, and for trying faults on an emulated one. */
@Component(
    // Gogo releases a service after each command, which would forget where a walk has got to.
    immediate = true,
    service = CommissioningCommands.class,
    property = {
      Replies.SCOPE,
      Replies.FUNCTION + "test",
      Replies.FUNCTION + "walk",
      Replies.FUNCTION + "trace",
      Replies.FUNCTION + "fault"
    })
public final class CommissioningCommands {
  private static final String SCREEN = "commissioning";
  private static final Duration PICTURE_TIME = Duration.ofMillis(2500);

  /** A forgotten test must not hide the plant's screens for good. */
  private static final Duration HOLD = Duration.ofMinutes(2);

  private final Noticeboard board;
  private final String whereToWrite;
  private final SegmentWalk walk = new SegmentWalk();

  @Activate
  public CommissioningCommands(BundleContext context, @Reference Noticeboard board) {
    this.board = board;
    String data = context.getProperty("lcdgate.data");
    whereToWrite =
        data == null
            ? "Name a file in a folder that the gateway may write to"
            : "Name a file in " + data + ", where the gateway may always write";
  }

  @Descriptor("lcd:test ID [N|stop]: shows the test pictures in turn, or holds picture N")
  public void test(String... words) throws InterruptedException {
    Arguments arguments = new Arguments("lcd:test ID [N|stop]", words);
    Display display = board.display(arguments.get(0));
    List<TestPictures.TestPicture> pictures = TestPictures.of(hardware(display));
    Optional<String> choice = arguments.optional(1);
    if (choice.isEmpty()) {
      for (int i = 0; i < pictures.size(); i++) {
        show(display, pictures.get(i).content(), (i + 1) + ". " + pictures.get(i).expected());
        Thread.sleep(PICTURE_TIME.toMillis());
      }
    } else if (!choice.get().equalsIgnoreCase("stop")) {
      TestPictures.TestPicture picture =
          pictures.get(Values.integer(choice.get(), 1, pictures.size()) - 1);
      show(display, picture.content(), picture.expected());
      return;
    }
    stop(display);
  }

  @Descriptor(
      "lcd:walk ID [next|back|stop|ELEMENT|TIME]: lights one element and names it; with a time, each in turn")
  public void walk(String... words) throws InterruptedException {
    Arguments arguments = new Arguments("lcd:walk ID [next|back|stop|ELEMENT|TIME]", words);
    Display display = board.display(arguments.get(0));
    Geometry glass = hardware(display).geometry();
    if (glass.kind() != Geometry.Kind.SEGMENTS) {
      throw new IllegalArgumentException(display.id() + " has no segments: use lcd:test");
    }
    List<String> elements = SegmentWalk.elements(glass);
    String where = arguments.optional(1).orElse("next");
    if (!where.isEmpty() && Character.isDigit(where.charAt(0))) {
      Duration pause = Values.duration(where);
      for (String element : elements) {
        light(display, element);
        Thread.sleep(pause.toMillis());
      }
      where = "stop";
    }
    Optional<String> element = walk.move(display.id(), elements, where);
    if (element.isPresent()) {
      light(display, element.get());
    } else {
      stop(display);
      System.out.println("# the walk is over");
    }
  }

  @Descriptor(
      "lcd:trace ID FILE [TIME]: records a repaint and the next second, or TIME, as a VCD file")
  public String trace(CommandSession session, String... words)
      throws IOException, InterruptedException {
    Arguments arguments = new Arguments("lcd:trace ID FILE [TIME]", words);
    Display display = board.display(arguments.get(0));
    Path file = arguments.file(1, session);
    Duration length = arguments.optional(2).map(Values::duration).orElse(Duration.ofSeconds(1));
    String dump = Replies.await(display.trace(length), length.plusSeconds(10));
    try {
      Files.writeString(file, dump);
    } catch (IOException e) {
      throw new IOException(
          Replies.safe(file + " cannot be written" + reason(e) + ". " + whereToWrite), e);
    }
    return Replies.safe("wrote " + file);
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return ": its folder does not exist";
    } else if (failure instanceof AccessDeniedException) {
      return ": the gateway's user may not write there";
    }
    return ": "
        + (failure instanceof FileSystemException it ? it.getReason() : failure.getMessage());
  }

  @Descriptor("lcd:fault ID [FAULT]: breaks an emulated display, or lists the ways to")
  public @Nullable String fault(String... words) {
    Arguments arguments = new Arguments("lcd:fault ID [FAULT]", words);
    Display display = board.display(arguments.get(0));
    Emulation emulation =
        display
            .emulation()
            .orElseThrow(() -> new IllegalArgumentException(display.id() + " is not emulated"));
    Map<String, Emulation.Fault> faults = new LinkedHashMap<>();
    emulation.faults().stream()
        .sorted()
        .forEach(
            fault -> faults.put(fault.name().toLowerCase(Locale.ROOT).replace('_', '-'), fault));
    if (arguments.optional(1).isEmpty()) {
      return String.join(" ", faults.keySet());
    }
    emulation.inject(
        Names.find(arguments.get(1), faults.keySet())
            .map(faults::get)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        Names.unknown("fault", arguments.get(1), faults.keySet()))));
    return null;
  }

  private static Hardware hardware(Display display) {
    return display
        .hardware()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    Replies.safe(
                        display.id()
                            + " is "
                            + display.status().state()
                            + ": "
                            + display.status().reason())));
  }

  private void light(Display display, String element) throws InterruptedException {
    show(display, Content.of(new Widget.Segments(Set.of(element))), element);
  }

  private void show(Display display, Content content, String caption) throws InterruptedException {
    String trouble =
        Replies.delivered(
            display,
            board.put(
                display,
                SCREEN,
                Replies.OWNER,
                // Below alerts, which a test must never hide.
                content
                    .preformatted()
                    .withPriority(Priority.FOREGROUND)
                    .withDuration(HOLD)
                    .withTtl(HOLD),
                true));
    System.out.println(trouble == null ? caption : caption + "\n" + trouble);
  }

  private void stop(Display display) throws InterruptedException {
    Optional<CompletionStage<Delivery>> removal = board.remove(display, SCREEN);
    if (removal.isPresent()) {
      var unused = Replies.delivered(display, removal.get());
    }
  }
}
