package lcdgate.http.internal.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Enumeration;
import java.util.concurrent.Semaphore;
import lcdgate.http.internal.server.Problem.Kind;

/**
 * A request's body in memory, so that no decoder waits on a client. All uploads draw on one budget
 * as their bytes arrive, but for the first chunk of each: a short body is always taken.
 */
public final class Upload implements AutoCloseable {
  private static final int CHUNK = 8192;

  private final Semaphore budget;
  private final Deque<InputStream> chunks = new ArrayDeque<>();
  private int borrowed;

  public Upload(Semaphore budget) {
    this.budget = budget;
  }

  /** Room for one picture of the largest size. */
  public static Semaphore newBudget() {
    return new Semaphore(Limits.PICTURE_BYTES / CHUNK);
  }

  /** Refuses a body that says that it is too large, before any of it is read. */
  public static void checkLength(Request request, int limit) {
    String declared = request.header("Content-Length");
    // The server has already refused a length that is not a number.
    if (!declared.isEmpty() && Long.parseLong(declared) > limit) {
      throw tooLarge(limit);
    }
  }

  /** Takes in the rest of a body. */
  public void receive(InputStream body, int limit) throws IOException {
    long size = 0;
    for (byte[] chunk = body.readNBytes(CHUNK); chunk.length > 0; chunk = body.readNBytes(CHUNK)) {
      size += chunk.length;
      if (size > limit) {
        throw tooLarge(limit);
      } else if (!chunks.isEmpty()) {
        if (!budget.tryAcquire()) {
          throw new Problem(
              Kind.UNAVAILABLE, "body", "other large bodies are on their way in: try again");
        }
        borrowed++;
      }
      chunks.add(new ByteArrayInputStream(chunk));
      if (chunk.length < CHUNK) {
        return;
      }
    }
  }

  public static Problem tooLarge(int limit) {
    return new Problem(
        Kind.TOO_LARGE, "body", "the body is larger than the limit of " + limit + " bytes");
  }

  /** The body, once. It lets go of each chunk as it is read, since a decoder makes its own copy. */
  @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
  public InputStream stream() {
    return new SequenceInputStream(
        new Enumeration<>() {
          @Override
          public boolean hasMoreElements() {
            return !chunks.isEmpty();
          }

          @Override
          public InputStream nextElement() {
            return chunks.removeFirst();
          }
        });
  }

  @Override
  public void close() {
    chunks.clear();
    budget.release(borrowed);
    borrowed = 0;
  }
}
