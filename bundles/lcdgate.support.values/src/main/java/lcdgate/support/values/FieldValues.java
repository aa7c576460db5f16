package lcdgate.support.values;

import java.util.Collection;
import java.util.concurrent.CompletionStage;
import lcdgate.api.Subscription;

/**
 * The service that keeps the values of fields up to date. Thread-safe, and no method blocks, so it
 * may be called with a lock held that a {@link Watcher} takes too.
 */
public interface FieldValues {
  /** Hears of its fields' values. No two calls to any watchers overlap, so each must be quick. */
  @FunctionalInterface
  interface Watcher {
    /** Draws. It follows {@link #judge} soon; after many quick readings, only once. */
    void show(Readings readings);

    /** Called for every reading in order, and once a second, since values age. */
    default void judge(Readings readings) {}

    /** Called once a second, before {@link #judge}. */
    default void tick(Readings readings) {}
  }

  /**
   * Has the sources asked for these fields. The watcher is first called soon, when quick sources
   * have answered. To change the fields without a gap, close the old watch after opening the new.
   */
  Subscription watch(Collection<Field> fields, Watcher watcher);

  /** The values of all watched fields. */
  Readings readings();

  /**
   * Writes once, on another thread, and then reads back from a source that does not push. The
   * result fails with an {@link java.io.IOException} that names the cause.
   *
   * @param value as the source would give it: see {@link Field#unscaled}
   */
  CompletionStage<Void> write(Field target, String value);
}
