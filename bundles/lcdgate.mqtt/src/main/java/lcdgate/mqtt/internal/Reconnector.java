package lcdgate.mqtt.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import lcdgate.api.alarm.Alarms;
import lcdgate.api.source.host.SourceHealth;
import lcdgate.mqtt.internal.connection.Backoff;
import lcdgate.mqtt.internal.connection.BrokerFeatures;
import lcdgate.mqtt.internal.connection.ConnectionLog;
import lcdgate.mqtt.internal.connection.MqttSettings;
import lcdgate.mqtt.internal.connection.PahoClient;
import lcdgate.mqtt.internal.connection.SocketOpener;
import lcdgate.mqtt.internal.connection.Topics;
import lcdgate.mqtt.internal.screens.ScreenReceiver;
import lcdgate.mqtt.internal.values.TopicValues;
import lcdgate.support.frontend.Noticeboard;
import org.eclipse.paho.client.mqttv3.MqttException;

/** The thread that keeps a connection to the broker, for as long as a configuration stands. */
final class Reconnector implements SourceHealth, AutoCloseable {
  private static final Duration TICK = Duration.ofMillis(500);

  /** Keeps a stream of wake-ups from turning into a busy loop. */
  private static final long SHORTEST_TICK_MILLIS = 20;

  /** A connection that breaks sooner does not reset the back-off. */
  private static final long LASTING_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final MqttSettings settings;
  private final Noticeboard board;
  private final ScreenReceiver screens;
  private final TopicValues values;
  private final Supplier<Optional<Alarms>> alarms;
  private final ConnectionLog log;
  private final Backoff backoff = new Backoff(new Random());
  private final AtomicLong messages = new AtomicLong();
  private final Semaphore wakeUps = new Semaphore(0);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread = new Thread(this::run, "lcdgate-mqtt");
  private volatile SocketOpener opener = new SocketOpener();
  private volatile boolean connected;

  /** What the broker accepted at the last login. */
  private BrokerFeatures accepted = BrokerFeatures.ALL;

  Reconnector(
      MqttSettings settings,
      Noticeboard board,
      ScreenReceiver screens,
      TopicValues values,
      Supplier<Optional<Alarms>> alarms) {
    this.alarms = alarms;
    this.settings = settings;
    this.board = board;
    this.screens = screens;
    this.values = values;
    log = new ConnectionLog(settings);
    thread.setDaemon(true);
    thread.start();
  }

  private void run() {
    try {
      do {
        connectOnce();
      } while (!closed.await(backoff.next().toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void connectOnce() throws InterruptedException {
    for (BrokerFeatures features : BrokerFeatures.values()) {
      try {
        connectWith(features);
        return;
      } catch (IOException | MqttException | RuntimeException | OutOfMemoryError e) {
        if (isClosed()) {
          return;
        } else if (features == BrokerFeatures.NEITHER || !ConnectionLog.hungUpOnLogin(e)) {
          log.failed(e);
          return;
        }
      }
    }
  }

  private void connectWith(BrokerFeatures features)
      throws IOException, MqttException, InterruptedException {
    opener = new SocketOpener();
    PahoClient connection = null;
    try {
      if (!isClosed()) {
        connection = new PahoClient(settings, features, opener.open(settings));
        runSession(connection, features);
      }
    } finally {
      connected = false;
      opener.abort();
      if (connection != null) {
        connection.awaitEnd();
      }
    }
  }

  private void runSession(PahoClient connection, BrokerFeatures features)
      throws MqttException, InterruptedException {
    MqttSession session =
        new MqttSession(
            new Topics(settings.gateway()),
            connection,
            board,
            screens,
            values,
            alarms,
            log,
            wakeUps::release);
    connection.open(
        message -> {
          messages.incrementAndGet();
          session.receive(message);
        });
    // A broker that is just starting hangs up too, so a feature is given up only at the second try.
    boolean doubtful = features != BrokerFeatures.ALL && features != accepted;
    accepted = features;
    if (doubtful) {
      return;
    }
    connected = true;
    log.connected();
    log.lacks(features);
    var unused = connection.lost().thenRun(wakeUps::release);
    long connectedAt = System.nanoTime();
    boolean lasted = false;
    try {
      session.begin();
      while (!isClosed() && !connection.lost().isDone()) {
        session.tick();
        if (!lasted && System.nanoTime() - connectedAt > LASTING_NANOS) {
          lasted = true;
          backoff.reset();
          log.lasted();
        }
        Thread.sleep(SHORTEST_TICK_MILLIS);
        if (wakeUps.tryAcquire(TICK.toMillis(), TimeUnit.MILLISECONDS)) {
          wakeUps.drainPermits();
        }
      }
    } finally {
      session.end(connection.lastHeardAt());
    }
    if (connection.lost().isDone()) {
      log.lost(connection.lost().join(), lasted);
    } else {
      connection.leave();
    }
  }

  @Override
  public Report report() {
    return new Report(
        "mqtt",
        "",
        connected,
        Map.of("messages", messages.get(), "errors", log.failures()),
        log.lastFailure());
  }

  private boolean isClosed() {
    return closed.getCount() == 0;
  }

  /** Leaves the broker. Takes a few seconds at worst, when the broker has stopped answering. */
  @Override
  public void close() {
    closed.countDown();
    wakeUps.release();
    if (!connected) {
      opener.abort();
    }
    try {
      thread.join(TimeUnit.SECONDS.toMillis(4));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
