package lcdgate.http.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdgate.api.config.Names;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.api.graphics.Picture;
import lcdgate.http.internal.server.Limits;
import lcdgate.http.internal.server.Problem;
import lcdgate.http.internal.server.Problem.Kind;
import lcdgate.http.internal.server.Request;
import lcdgate.http.internal.server.Upload;
import lcdgate.http.internal.server.Workers;
import lcdgate.support.frontend.ScreenBody;

/** Turns a request's body into content, by its Content-Type or else by its first bytes. */
final class ScreenReader {
  private static final String TYPE = "Content-Type";
  private static final int HEAD = 1024;
  private static final int SHORT_BODY = 4096;
  private static final Pattern CHARSET = Pattern.compile(";\\s*charset\\s*=\\s*\"?([^\";\\s]+)");

  private enum Format {
    TEXT,
    JSON,
    PICTURE,
    UNSTATED
  }

  private final Limits limits;
  private final Semaphore budget = Upload.newBudget();

  ScreenReader(Limits limits) {
    this.limits = limits;
  }

  /** With {@code invert}, the body must be a picture, and its white dots are the lit ones. */
  ScreenBody read(Request request, boolean invert) throws IOException {
    String type = request.header(TYPE).toLowerCase(Locale.ROOT);
    Format format = format(type.split(";", 2)[0].strip());
    String encoding = request.header("Content-Encoding");
    if (!encoding.isEmpty() && !encoding.equalsIgnoreCase("identity")) {
      throw new Problem(Kind.UNSUPPORTED_TYPE, "Content-Encoding", "send the body uncompressed");
    }
    PushbackInputStream body = new PushbackInputStream(request.body(), HEAD);
    if (format == Format.UNSTATED || format == Format.PICTURE) {
      Upload.checkLength(request, Limits.PICTURE_BYTES);
      format = startsAsPicture(body) ? Format.PICTURE : format;
    }
    if (invert && format != Format.PICTURE) {
      throw new Problem(Kind.BAD_REQUEST, "invert", "invert: goes only with a picture");
    }
    int limit = format == Format.PICTURE ? Limits.PICTURE_BYTES : ScreenBody.MAX_BYTES;
    Upload.checkLength(request, limit);
    if (format == Format.PICTURE) {
      Workers.allow(limits.pictureTime());
    }
    try (Upload upload = new Upload(budget)) {
      upload.receive(body, limit);
      return format == Format.PICTURE
          ? picture(upload, invert)
          : parseInTurn(format, recode(upload.stream().readAllBytes(), type));
    }
  }

  /** Refuses a picture that cannot be read by the name of its format. */
  private static boolean startsAsPicture(PushbackInputStream body) throws IOException {
    byte[] head = body.readNBytes(HEAD);
    body.unread(head);
    Optional<String> refusal = Picture.refusalFor(head);
    if (refusal.isPresent()) {
      throw new Problem(Kind.UNSUPPORTED_TYPE, "body", refusal.get());
    }
    return ScreenBody.isPicture(head);
  }

  /** Clients that were told no type send the ones that count as unstated here. */
  private static Format format(String type) {
    return switch (type) {
      case "text/plain" -> Format.TEXT;
      case "application/json" -> Format.JSON;
      case "", "application/x-www-form-urlencoded", "application/octet-stream" -> Format.UNSTATED;
      default -> {
        if (type.startsWith("image/")) {
          yield Format.PICTURE;
        }
        throw new Problem(
            Kind.UNSUPPORTED_TYPE,
            TYPE,
            Names.quote(type) + " is not text/plain, application/json or an image type");
      }
    };
  }

  /** A stated charset wins over what the screen's reader would guess. */
  private static byte[] recode(byte[] body, String type) {
    Matcher stated = CHARSET.matcher(type);
    if (!stated.find() || stated.group(1).matches("utf-?(8|16)")) {
      return body;
    }
    try {
      return new String(body, Charset.forName(stated.group(1))).getBytes(UTF_8);
    } catch (IllegalArgumentException e) {
      throw new Problem(
          Kind.UNSUPPORTED_TYPE, TYPE, "unknown charset " + Names.quote(stated.group(1)));
    }
  }

  /** A long document takes fifty times its size while it is parsed, so those go one at a time. */
  private ScreenBody parseInTurn(Format format, byte[] body) {
    if (body.length <= SHORT_BODY) {
      return parse(format, body);
    }
    synchronized (this) {
      return parse(format, body);
    }
  }

  private static ScreenBody parse(Format format, byte[] body) {
    return switch (format) {
      case TEXT -> ScreenBody.text(body);
      case JSON -> ScreenBody.json(body);
      default -> ScreenBody.parse(body);
    };
  }

  private static ScreenBody picture(Upload upload, boolean invert) {
    try {
      Picture picture = Picture.read(upload.stream());
      return ScreenBody.of(Content.of(new Widget.Image(invert ? picture.inverted() : picture)));
    } catch (IOException e) {
      throw Problem.of(Kind.BAD_REQUEST, "body", e);
    }
  }
}
