package lcdgate.support.values.internal.service;

import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import lcdgate.api.Subscription;
import lcdgate.api.source.ValueSource;
import lcdgate.api.source.ValueWriter;
import lcdgate.support.values.Field;
import lcdgate.support.values.FieldValues;
import lcdgate.support.values.Readings;
import lcdgate.support.values.internal.engine.FieldEngine;
import lcdgate.support.values.internal.source.BuiltIns;
import lcdgate.support.values.internal.source.LocalClock;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Gives the engine its threads, sources and writers, for as long as anything has fields. */
@Component(service = {FieldValues.class, EngineComponent.class})
public final class EngineComponent implements FieldValues {
  private static final int PAST_THE_SECOND_MILLIS = 5;

  /** Under a flood of readings, drawing waits this long between rounds. A lone one never waits. */
  private static final long ROUND_NANOS = TimeUnit.MILLISECONDS.toNanos(4);

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, daemons("lcdgate-values"), new ThreadPoolExecutor.DiscardPolicy());
  private final ExecutorService pool = Executors.newCachedThreadPool(daemons("lcdgate-source"));
  private final Clock clock = LocalClock.system();
  private final Map<String, ValueSource> builtIns =
      BuiltIns.create(Path.of("/proc"), clock, System::nanoTime);
  private final FieldEngine engine = new FieldEngine(System::nanoTime, clock, this::runRound, pool);
  private final ServicesByPrefix<ValueSource> sources;
  private final ServicesByPrefix<ValueWriter> writers;
  private volatile long lastRoundAt = System.nanoTime();

  @Activate
  public EngineComponent(BundleContext context) {
    sources = new ServicesByPrefix<>(context, LazySource::new);
    writers =
        new ServicesByPrefix<>(
            context, service -> (argument, value) -> service.get().write(argument, value));
    thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  @Activate
  void start() {
    useSources();
    scheduleTick();
  }

  /** Waits a little, so that the sources hear of this engine's end before the next one's start. */
  @Deactivate
  void stop() throws InterruptedException {
    thread.execute(engine::close);
    thread.shutdown();
    thread.awaitTermination(2, TimeUnit.SECONDS);
    pool.shutdown();
    sources.release();
    writers.release();
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "addSource")
  void addSource(ServiceReference<ValueSource> source) {
    sources.add(source);
    useSources();
  }

  void removeSource(ServiceReference<ValueSource> source) {
    sources.remove(source);
    useSources();
  }

  /** No other bundle's source displaces a built-in one. */
  private synchronized void useSources() {
    Map<String, ValueSource> all = sources.best();
    all.putAll(builtIns);
    engine.useSources(all);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "addWriter")
  synchronized void addWriter(ServiceReference<ValueWriter> writer) {
    writers.add(writer);
    engine.useWriters(writers.best());
  }

  synchronized void removeWriter(ServiceReference<ValueWriter> writer) {
    writers.remove(writer);
    engine.useWriters(writers.best());
  }

  FieldEngine engine() {
    return engine;
  }

  @Override
  public Subscription watch(Collection<Field> fields, Watcher watcher) {
    return engine.watch(fields, watcher);
  }

  @Override
  public Readings readings() {
    return engine;
  }

  @Override
  public CompletionStage<Void> write(Field target, String value) {
    return engine.write(target, value);
  }

  private void runRound(Runnable round) {
    schedule(
        () -> {
          lastRoundAt = System.nanoTime();
          round.run();
        },
        lastRoundAt + ROUND_NANOS - System.nanoTime());
  }

  /** The wall clock gives only the phase, so that a page's seconds neither skip nor repeat. */
  private void scheduleTick() {
    long millis = 1000L - Math.floorMod(System.currentTimeMillis() - PAST_THE_SECOND_MILLIS, 1000);
    schedule(
        () -> {
          scheduleTick();
          engine.tick();
        },
        TimeUnit.MILLISECONDS.toNanos(millis + 1));
  }

  /** The executor would swallow a failure. */
  private void schedule(Runnable task, long delayNanos) {
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (RuntimeException | Error e) {
            System.getLogger("lcdgate.values").log(Level.ERROR, "values: an update failed", e);
          }
        };
    var unused = thread.schedule(guarded, delayNanos, TimeUnit.NANOSECONDS);
  }

  private static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
