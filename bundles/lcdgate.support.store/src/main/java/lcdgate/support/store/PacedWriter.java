package lcdgate.support.store;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;

/**
 * Keeps a file up to date with state that may change often, and spares the flash. A change is
 * written at once while the budget lasts. The budget holds {@code burst} writes, and regains one
 * each {@code interval}. So with 10 and a minute, a stream of changes makes ten writes and then one
 * a minute, each with the newest state. A write that fails is logged once and tried again after the
 * interval. Thread-safe; only {@link #close} blocks.
 */
public final class PacedWriter implements AutoCloseable {
  private static final long NEVER = Long.MAX_VALUE;

  private final StoredFile file;
  private final Supplier<byte[]> snapshot;
  private final long intervalNanos;
  private final long burstNanos;
  private final WriteTimer timer;
  private final long origin;
  private final Object writing = new Object();

  private CompletableFuture<Void> next = new CompletableFuture<>();
  private long dueAt = NEVER;
  private long budgetFullAt;
  private boolean failing;
  private boolean closed;

  /**
   * Writes nothing until the first change.
   *
   * @param snapshot gives the whole state; called on the timer's thread and in {@link #close}
   */
  public PacedWriter(
      StoredFile file, Supplier<byte[]> snapshot, int burst, Duration interval, WriteTimer timer) {
    this.file = file;
    this.snapshot = snapshot;
    this.intervalNanos = interval.toNanos();
    this.burstNanos = (burst - 1) * intervalNanos;
    this.timer = timer;
    this.origin = timer.nanoTime();
  }

  /** The result tells when this change is on the disk, or fails with the write's exception. */
  public synchronized CompletionStage<Void> changed() {
    return writeBy(Math.max(now(), budgetFullAt - burstNanos));
  }

  /**
   * Like {@link #changed}, but never waits for the budget. For what is rare and must not be lost.
   */
  public synchronized CompletionStage<Void> changedUrgently() {
    return writeBy(now());
  }

  /** Whether {@link #changed} would wait for the budget now. */
  public synchronized boolean isPaced() {
    return budgetFullAt - burstNanos > now();
  }

  /** Writes what is pending, and nothing after that. Hold no lock that the snapshot takes. */
  @Override
  public void close() {
    write(NEVER - 1, true);
  }

  private CompletionStage<Void> writeBy(long time) {
    CompletableFuture<Void> result = next;
    if (closed) {
      return CompletableFuture.failedStage(new IOException("its bundle has stopped"));
    } else if (time < dueAt) {
      dueAt = time;
      timer.schedule(() -> write(time, false), Math.max(0, time - now()));
    }
    return result;
  }

  /** Writes if a write is due by {@code time}. A task finds none if an urgent one overtook it. */
  private void write(long time, boolean last) {
    synchronized (writing) {
      CompletableFuture<Void> result;
      synchronized (this) {
        closed |= last;
        if (dueAt > time) {
          return;
        }
        dueAt = NEVER;
        budgetFullAt = Math.min(Math.max(budgetFullAt, now()), now() + burstNanos) + intervalNanos;
        result = next;
        next = new CompletableFuture<>();
      }
      try {
        file.write(snapshot.get());
        failing = false;
        result.complete(null);
      } catch (IOException e) {
        retry(e);
        result.completeExceptionally(e);
      }
    }
  }

  private synchronized void retry(IOException cause) {
    if (!failing) {
      System.getLogger("lcdgate.store")
          .log(Level.ERROR, cause.getMessage() + ". What was stored before stays. Retrying.");
    }
    failing = true;
    writeBy(now() + intervalNanos);
  }

  private long now() {
    return timer.nanoTime() - origin;
  }
}
