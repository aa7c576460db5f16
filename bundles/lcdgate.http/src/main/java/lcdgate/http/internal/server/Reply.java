package lcdgate.http.internal.server;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/**
 * An answer. No header holds a user's text.
 *
 * @param length the body's bytes, or {@link #STREAMED}
 */
public record Reply(int status, Map<String, String> headers, long length, Body body) {
  public static final long STREAMED = -1;
  public static final Reply NO_CONTENT = new Reply(204, Map.of(), 0, out -> {});

  private static final int OK = 200;

  /** A body that holds something is closed whether or not it was written. */
  @FunctionalInterface
  public interface Body extends AutoCloseable {
    void writeTo(OutputStream out) throws IOException;

    @Override
    default void close() {}
  }

  public static Reply json(JsonElement json) {
    return text(OK, "application/json", json + "\n");
  }

  public static Reply text(int status, String type, String text) {
    return bytes(status, type, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Reply bytes(int status, String type, byte[] bytes) {
    return new Reply(status, Map.of("Content-Type", type), bytes.length, out -> write(bytes, out));
  }

  public static Reply stream(String type, Body body) {
    return new Reply(OK, Map.of("Content-Type", type), STREAMED, body);
  }

  /** In slices, as a connection keeps a buffer of twice its largest write. */
  private static void write(byte[] bytes, OutputStream out) throws IOException {
    int slice = 4096;
    for (int at = 0; at < bytes.length; at += slice) {
      out.write(bytes, at, Math.min(slice, bytes.length - at));
    }
  }

  public Reply with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Reply(status, more, length, body);
  }
}
