package lcdgate.support.values.internal.engine;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import lcdgate.api.config.Names;
import lcdgate.api.source.ValueSource;
import lcdgate.support.values.Query;
import lcdgate.support.values.Readings;

/** Asks the sources for all that pages need, each query once. Use it from one thread. */
public final class Probes implements Readings, AutoCloseable {
  /** A round waits for this many slow calls at most. */
  private static final int MAX_WAITS = 10;

  private final Map<Query, Probe> probes = new HashMap<>();
  private final ExecutorService pool = Executors.newCachedThreadPool(Probes::thread);
  private final LongSupplier nanoTime;
  private final Duration briefly;
  private final Runnable onAnswer;

  /**
   * Starts no thread until the first call.
   *
   * @param briefly how long to wait for a call before starting the next, so that quick sources
   *     share one thread and change the glass together
   * @param onAnswer is run on the source's thread after each call
   */
  public Probes(LongSupplier nanoTime, Duration briefly, Runnable onAnswer) {
    this.nanoTime = nanoTime;
    this.briefly = briefly;
    this.onAnswer = onAnswer;
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(work, "lcdgate-page-source");
    thread.setDaemon(true);
    return thread;
  }

  /** Keeps exactly these queries. Asks those with a new source, or with {@code again} all. */
  public void ask(Set<Query> wanted, Map<String, ValueSource> sources, boolean again) {
    probes.forEach(
        (query, probe) -> {
          if (!wanted.contains(query)) {
            probe.use(null);
          }
        });
    probes.keySet().retainAll(wanted);
    int waits = 0;
    for (Query query : wanted) {
      Probe probe = probes.computeIfAbsent(query, unused -> new Probe(query, nanoTime));
      ValueSource source = sources.get(query.prefix());
      if (source == null && !probe.isStarting()) {
        probe.report(absent(query.prefix(), sources.keySet()));
      }
      if (probe.use(source) || again) {
        Optional<Future<?>> call = probe.ask(pool, onAnswer);
        if (call.isPresent() && waits < MAX_WAITS && !endsSoon(call.get())) {
          waits++;
        }
      }
    }
  }

  private static String absent(String prefix, Collection<String> known) {
    return prefix.equals("mqtt")
        ? "MQTT values need the bundle lcdgate.mqtt and a valid lcdgate.mqtt.cfg"
        : Names.unknown("source", prefix, new TreeSet<>(known));
  }

  private boolean endsSoon(Future<?> call) {
    try {
      call.get(briefly.toNanos(), TimeUnit.NANOSECONDS);
      return true;
    } catch (TimeoutException | ExecutionException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public Optional<String> text(Query query, Duration maxAge) {
    return Optional.ofNullable(probes.get(query)).flatMap(probe -> probe.value(maxAge));
  }

  @Override
  public boolean isStarting(Query query) {
    Probe probe = probes.get(query);
    return probe == null || probe.isStarting();
  }

  @Override
  public void close() {
    ask(Set.of(), Map.of(), false);
    pool.shutdownNow();
  }
}
