package lcdgate.http.internal.routes;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import lcdgate.api.Delivery;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.api.Mode;
import lcdgate.api.config.Names;
import lcdgate.api.config.TextFile;
import lcdgate.api.config.Values;
import lcdgate.http.internal.server.Problem;
import lcdgate.http.internal.server.Problem.Kind;
import lcdgate.http.internal.server.Reply;
import lcdgate.http.internal.server.Request;
import lcdgate.http.internal.server.Upload;
import lcdgate.support.frontend.BodyException;
import lcdgate.support.frontend.JsonField;
import lcdgate.support.frontend.Noticeboard;
import lcdgate.support.frontend.ScreenBody;

/** The routes that change what a glass shows. */
final class ScreenRoutes {
  private static final String OWNER = "http";
  private static final String NAME = "name";
  private static final String WAIT = "wait";
  private static final String RAISE = "raise";
  private static final String INVERT = "invert";
  private static final String KEEP = "keep";
  private static final String SLOW_DISK = "not stored yet: the disk is slow";
  private static final List<String> PUT_PARAMETERS =
      Stream.concat(ScreenBody.TERMS.stream(), Stream.of(WAIT, RAISE, INVERT)).toList();
  private static final int LONGEST_WAIT_SECONDS = 5;
  private static final int LONGEST_VALUE = 256;
  private static final int MOST_WARNINGS = 20;

  private final Noticeboard board;
  private final ScreenReader reader;

  ScreenRoutes(Noticeboard board, ScreenReader reader) {
    this.board = board;
    this.reader = reader;
  }

  Reply put(Request request) throws IOException {
    Display display = request.display(board);
    Map<String, String> query = request.query(PUT_PARAMETERS);
    boolean wait = flag(query, WAIT);
    boolean raise = flag(query, RAISE);
    ScreenBody body = reader.read(request, flag(query, INVERT));
    for (String term : ScreenBody.TERMS) {
      String value = query.get(term);
      if (value != null) {
        body = body.withTerm(term, term.equals(KEEP) && value.isEmpty() ? "on" : value);
      }
    }
    CompletionStage<Delivery> delivery;
    try {
      delivery = board.put(display, request.parameter(NAME), OWNER, body, raise);
    } catch (IllegalArgumentException e) {
      throw e instanceof BodyException ? e : Problem.of(Kind.BAD_REQUEST, NAME, e);
    } catch (IllegalStateException full) {
      throw Problem.of(Kind.CONFLICT, NAME, full);
    }
    List<String> warnings = new ArrayList<>();
    if (body.keep()) {
      await(board.stored()).orElse(Optional.of(SLOW_DISK)).ifPresent(warnings::add);
    }
    warnings.addAll(body.warnings());
    warnings.addAll(display.problems(body.content()));
    return receipt(delivery, wait, warnings);
  }

  Reply delete(Request request) throws IOException {
    Display display = request.display(board);
    boolean wait = flag(request.query(List.of(WAIT)), WAIT);
    String name = request.parameter(NAME);
    String none = display.id() + " has no screen " + Names.quote(name) + " that can be removed";
    outcome(
        board.remove(display, name).orElseThrow(() -> new Problem(Kind.NOT_FOUND, NAME, none)),
        wait);
    return Reply.NO_CONTENT;
  }

  Reply set(Request request) throws IOException {
    Display display = request.display(board);
    boolean wait = flag(request.query(List.of(WAIT)), WAIT);
    String given = request.parameter(NAME);
    List<String> known = display.modes().stream().map(Mode::name).toList();
    String name =
        Names.find(given, known)
            .orElseThrow(
                () -> new Problem(Kind.NOT_FOUND, NAME, Names.unknown("setting", given, known)));
    String value = value(request);
    try {
      return receipt(display.set(name, value), wait, List.of());
    } catch (IllegalArgumentException e) {
      throw Problem.of(Kind.BAD_REQUEST, name, e);
    }
  }

  Reply press(Request request) throws IOException {
    Display display = request.display(board);
    boolean wait = flag(request.query(List.of(WAIT)), WAIT);
    Key key;
    try {
      key = Key.named(request.parameter("key"));
    } catch (IllegalArgumentException unknown) {
      throw Problem.of(Kind.NOT_FOUND, "key", unknown);
    }
    return receipt(display.press(key), wait, List.of());
  }

  Reply save(Request request) {
    try {
      request.display(board).saveModes();
    } catch (IOException e) {
      throw Problem.of(Kind.UNAVAILABLE, "", e);
    }
    return Reply.NO_CONTENT;
  }

  /** A word or a number, bare or as JSON. */
  private static String value(Request request) throws IOException {
    Upload.checkLength(request, LONGEST_VALUE);
    byte[] body = request.body().readNBytes(LONGEST_VALUE + 1);
    if (body.length > LONGEST_VALUE) {
      throw Upload.tooLarge(LONGEST_VALUE);
    }
    String value = TextFile.decode(body).strip();
    return value.startsWith("\"") ? JsonField.parse(value).text() : value;
  }

  private static boolean flag(Map<String, String> query, String name) {
    String value = query.getOrDefault(name, "off");
    return value.isEmpty() || BodyException.blame(name, () -> Values.flag(value));
  }

  private static Reply receipt(
      CompletionStage<Delivery> delivery, boolean wait, List<String> warnings) throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("delivery", outcome(delivery, wait));
    json.add("warnings", Json.strings(warnings.stream().limit(MOST_WARNINGS).toList()));
    return Reply.json(json);
  }

  private static String outcome(CompletionStage<Delivery> delivery, boolean wait)
      throws IOException {
    return wait || delivery.toCompletableFuture().isDone()
        ? await(delivery).map(Json::word).orElse("pending")
        : "pending";
  }

  /** Empty if it takes too long. A failure is refused in its own words. */
  private static <T> Optional<T> await(CompletionStage<T> stage) throws IOException {
    try {
      return Optional.ofNullable(
          stage.toCompletableFuture().get(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw Problem.of(Kind.UNAVAILABLE, "", Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
