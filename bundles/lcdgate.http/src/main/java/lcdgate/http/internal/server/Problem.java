package lcdgate.http.internal.server;

import com.google.gson.JsonObject;

/** A refusal, which the client gets as {@code application/problem+json}. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The statuses of refusals, with the titles that RFC 9110 gives them. */
  public enum Kind {
    BAD_REQUEST(400, "Bad Request"),
    UNAUTHORIZED(401, "Unauthorized"),
    NOT_FOUND(404, "Not Found"),
    METHOD_NOT_ALLOWED(405, "Method Not Allowed"),
    CONFLICT(409, "Conflict"),
    TOO_LARGE(413, "Content Too Large"),
    UNSUPPORTED_TYPE(415, "Unsupported Media Type"),
    INTERNAL(500, "Internal Server Error"),
    UNAVAILABLE(503, "Service Unavailable");

    private final int status;
    private final String title;

    Kind(int status, String title) {
      this.status = status;
      this.title = title;
    }
  }

  private final Kind kind;
  private final String field;

  /**
   * @param field the path parameter, query parameter, header or JSON field at fault; empty for none
   */
  public Problem(Kind kind, String field, String detail) {
    super(detail, null, false, false);
    this.kind = kind;
    this.field = field;
  }

  public static Problem of(Kind kind, String field, Throwable cause) {
    return new Problem(kind, field, String.valueOf(cause.getMessage()));
  }

  Reply reply() {
    JsonObject json = new JsonObject();
    json.addProperty("title", kind.title);
    json.addProperty("status", kind.status);
    json.addProperty("detail", getMessage());
    if (!field.isEmpty()) {
      json.addProperty("field", field);
    }
    Reply reply = Reply.text(kind.status, "application/problem+json", json + "\n");
    return switch (kind) {
      case UNAUTHORIZED -> reply.with("WWW-Authenticate", "Bearer realm=\"lcdgate\"");
      case UNAVAILABLE -> reply.with("Retry-After", "2");
      default -> reply;
    };
  }
}
