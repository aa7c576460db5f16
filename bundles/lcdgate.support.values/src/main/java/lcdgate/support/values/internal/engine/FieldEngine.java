package lcdgate.support.values.internal.engine;

import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import lcdgate.api.Subscription;
import lcdgate.api.source.ValueSource;
import lcdgate.api.source.ValueWriter;
import lcdgate.support.values.Field;
import lcdgate.support.values.FieldValues;
import lcdgate.support.values.Query;
import lcdgate.support.values.Readings;

/**
 * Connects watchers with sources, asking each source once however many fields use it.
 *
 * <p>A reading is stored and judged under one lock, on the thread that brought it. So readings keep
 * their order, and a source that is too fast is slowed down and fills no queue. All else, drawing
 * included, happens in {@link #work} on the engine's thread. No source is called under the lock.
 */
public final class FieldEngine implements FieldValues, Readings {
  private final Object lock = new Object();
  private final LongSupplier nanoTime;
  private final Clock clock;
  private final Executor thread;
  private final Executor pool;

  private final List<Watch> watches = new CopyOnWriteArrayList<>();
  private final Map<Query, WatchedValue> values = new ConcurrentHashMap<>();
  private final Map<String, WatchedSource> inUse = new HashMap<>();
  private final Set<Query> toReadBack = ConcurrentHashMap.newKeySet();
  private final Set<Field> reported = new HashSet<>();
  private List<Watch> started = List.of();
  private volatile Map<String, ValueSource> sources = Map.of();
  private volatile Map<String, ValueWriter> writers = Map.of();

  private final AtomicBoolean isScheduled = new AtomicBoolean();
  private final AtomicBoolean isWanted = new AtomicBoolean();
  private final AtomicBoolean useChanged = new AtomicBoolean();
  private final AtomicBoolean secondPassed = new AtomicBoolean();

  /**
   * Starts nothing by itself. With {@code Runnable::run} for both executors, each call has had its
   * whole effect when it returns.
   *
   * @param thread runs the engine's own work
   * @param pool runs reads and writes, which may block
   */
  public FieldEngine(LongSupplier nanoTime, Clock clock, Executor thread, Executor pool) {
    this.nanoTime = nanoTime;
    this.clock = clock;
    this.thread = thread;
    this.pool = pool;
  }

  /** Replaces all sources, by prefix. */
  public void useSources(Map<String, ValueSource> byPrefix) {
    sources = Map.copyOf(byPrefix);
    request(useChanged);
  }

  /** Replaces all writers, by prefix. */
  public void useWriters(Map<String, ValueWriter> byPrefix) {
    writers = Map.copyOf(byPrefix);
  }

  /** Reads every value anew that is not pushed. Call it once a second. */
  public void tick() {
    request(secondPassed);
  }

  /** Ends every watch, and tells the sources so. Call it on the engine's thread. */
  public void close() {
    watches.clear();
    connect();
  }

  @Override
  public Subscription watch(Collection<Field> fields, Watcher watcher) {
    Watch watch = new Watch(fields, watcher, this);
    watches.add(watch);
    request(useChanged);
    return () -> {
      watch.closed = true;
      watches.remove(watch);
      request(useChanged);
    };
  }

  @Override
  public CompletionStage<Void> write(Field target, String value) {
    if (!target.isWritable() || !(target.origin() instanceof Query query)) {
      return CompletableFuture.failedStage(new IOException("only a whole value can be written"));
    }
    ValueWriter writer = writers.get(query.prefix());
    if (writer == null) {
      return CompletableFuture.failedStage(new IOException(SourceHints.noWriter(query.prefix())));
    }
    CompletableFuture<Void> result = new CompletableFuture<>();
    pool.execute(
        () -> {
          try {
            writer.write(query.argument(), value);
            toReadBack.add(query);
            request(isWanted);
            result.complete(null);
          } catch (Throwable e) {
            result.completeExceptionally(
                e instanceof IOException ? e : new IOException(WatchedArgument.causeOf(e), e));
          }
        });
    return result;
  }

  @Override
  public Readings readings() {
    return this;
  }

  @Override
  public Optional<String> text(Query query, Duration maxAge) {
    WatchedValue value = values.get(query);
    return value == null ? Optional.empty() : value.text(maxAge, now());
  }

  @Override
  public boolean isStarting(Query query) {
    WatchedValue value = values.get(query);
    return value == null || value.isStarting(now());
  }

  @Override
  public Clock clock() {
    return clock;
  }

  /** A watched value's age or why it is missing; empty while that is too early to say. */
  public Optional<String> explain(Query query, Duration maxAge) {
    return Optional.ofNullable(values.get(query))
        .filter(value -> !value.isAwaited(now()))
        .map(value -> value.explain(maxAge, now()));
  }

  long now() {
    return nanoTime.getAsLong();
  }

  /** Runs a change under the lock, and has the values that it lists judged as of one moment. */
  void changeTogether(Consumer<List<WatchedValue>> change) {
    synchronized (lock) {
      List<WatchedValue> changed = new ArrayList<>();
      change.accept(changed);
      for (Watch watch : started) {
        if (changed.stream().anyMatch(value -> watch.queries.contains(value.query))) {
          watch.judge();
        }
      }
    }
    request(isWanted);
  }

  private void request(AtomicBoolean reason) {
    reason.set(true);
    isWanted.set(true);
    if (isScheduled.compareAndSet(false, true)) {
      thread.execute(this::work);
    }
  }

  private void work() {
    try {
      isWanted.set(false);
      if (useChanged.getAndSet(false)) {
        connect();
      }
      boolean second = secondPassed.getAndSet(false);
      if (second || !toReadBack.isEmpty()) {
        poll(second);
      }
      synchronized (lock) {
        if (second) {
          reportAbsentSources();
          started.forEach(watch -> watch.tick(reported));
          started.forEach(Watch::judge);
        }
        started.forEach(Watch::showIfDue);
      }
    } finally {
      isScheduled.set(false);
      if (isWanted.get()) {
        request(isWanted);
      }
    }
  }

  /** Makes the values and sources in use match the watches, and starts the watches that are new. */
  private void connect() {
    List<Watch> current = List.copyOf(watches);
    Set<Query> queries =
        current.stream().flatMap(w -> w.queries.stream()).collect(Collectors.toSet());
    Map<String, ValueSource> offered = sources;
    Map<String, WatchedSource> next = new HashMap<>();
    queries.stream()
        .map(Query::prefix)
        .distinct()
        .forEach(
            p -> Optional.ofNullable(offered.get(p)).ifPresent(s -> next.put(p, watched(p, s))));
    List<WatchedSource> dropped =
        inUse.values().stream().filter(s -> !next.containsValue(s)).toList();
    Calls calls = new Calls(this);
    synchronized (lock) {
      dropped.forEach(source -> source.serve(List.of(), now(), unused -> {}));
      inUse.clear();
      inUse.putAll(next);
      values.keySet().retainAll(queries);
      queries.forEach(query -> values.computeIfAbsent(query, q -> new WatchedValue(q, now())));
      values.values().stream()
          .collect(Collectors.groupingBy(value -> value.query.prefix()))
          .forEach((prefix, wanted) -> serve(prefix, wanted, calls));
      reported.removeIf(field -> current.stream().noneMatch(w -> w.fields.contains(field)));
      started = current;
      started.forEach(Watch::judge);
    }
    dropped.forEach(WatchedSource::announce);
    next.values().forEach(WatchedSource::announce);
    calls.run(pool);
  }

  // Services are told apart by identity, and their equals is foreign code.
  @SuppressWarnings("ReferenceEquality")
  private WatchedSource watched(String prefix, ValueSource source) {
    WatchedSource watched = inUse.get(prefix);
    if (watched == null || watched.source != source) {
      watched = new WatchedSource(source, this);
      watched.open();
    }
    return watched;
  }

  private void serve(String prefix, List<WatchedValue> wanted, Calls calls) {
    WatchedSource source = inUse.get(prefix);
    if (source == null) {
      wanted.forEach(
          value -> value.loseForNow(SourceHints.noSource(value.query, sources.keySet())));
    } else {
      source.serve(wanted, now(), argument -> calls.add(source, argument));
    }
  }

  /** Not at once, because sources come a little after their users when a gateway starts. */
  private void reportAbsentSources() {
    for (WatchedValue value : values.values()) {
      if (!inUse.containsKey(value.query.prefix()) && !value.isStarting(now())) {
        value.fail(SourceHints.noSource(value.query, sources.keySet()), now());
      }
    }
  }

  private void poll(boolean all) {
    Calls calls = new Calls(this);
    synchronized (lock) {
      inUse.forEach(
          (prefix, source) ->
              source.arguments.forEach(
                  (name, argument) -> {
                    if (toReadBack.remove(new Query(prefix, name, "", "", 0)) || all) {
                      calls.add(source, argument);
                    }
                  }));
      toReadBack.removeIf(query -> all || !values.containsKey(query));
    }
    calls.run(pool);
  }
}
