package lcdgate.mqtt.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lcdgate.api.Display;
import lcdgate.api.alarm.Alarms;
import lcdgate.mqtt.internal.connection.Broker;
import lcdgate.mqtt.internal.connection.ConnectionLog;
import lcdgate.mqtt.internal.connection.Message;
import lcdgate.mqtt.internal.connection.Topics;
import lcdgate.mqtt.internal.reports.AlarmReports;
import lcdgate.mqtt.internal.reports.ErrorReports;
import lcdgate.mqtt.internal.reports.StatusReports;
import lcdgate.mqtt.internal.screens.ScreenReceiver;
import lcdgate.mqtt.internal.values.TopicValues;
import lcdgate.support.frontend.Noticeboard;

/**
 * What the gateway does on one connection. Messages come on Paho's thread and are dealt with at
 * once, so nothing queues; everything else happens on the reconnector's thread.
 */
final class MqttSession {
  /** MQTT does not mark the end of a replay of retained messages: this much quiet stands for it. */
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Topics topics;
  private final Broker broker;
  private final Noticeboard board;
  private final ScreenReceiver screens;
  private final TopicValues values;
  private final ConnectionLog log;
  private final Runnable wakeUp;
  private final StatusReports statuses;
  private final ErrorReports errors;
  private final AlarmReports alarms;
  private final Set<String> subscribed = new HashSet<>();

  /** Screens' topics that are asked for by name, as AWS IoT replays nothing to a wildcard. */
  private final Set<String> awaited = new HashSet<>();

  private List<Display> displays = List.of();
  private boolean replaying = true;
  private boolean firstReplay = true;
  private boolean brokerRemembers;
  private boolean statusReturned;
  private long lastReplayAt;
  private int unanswered;
  private boolean ended;

  /** {@code wakeUp} asks for the next {@link #tick} to come early. */
  MqttSession(
      Topics topics,
      Broker broker,
      Noticeboard board,
      ScreenReceiver screens,
      TopicValues values,
      Supplier<Optional<Alarms>> alarmService,
      ConnectionLog log,
      Runnable wakeUp) {
    this.topics = topics;
    this.broker = broker;
    this.board = board;
    this.screens = screens;
    this.values = values;
    this.log = log;
    this.wakeUp = wakeUp;
    statuses = new StatusReports(topics, broker);
    alarms = new AlarmReports(topics, broker, alarmService);
    errors = new ErrorReports(topics, broker);
  }

  synchronized void begin() {
    displays = board.displays();
    awaited.addAll(screens.expectReplay(id -> true));
    values.connected(broker, wakeUp);
    updateSubscriptions();
    // After subscribing, so that whoever sees it can publish to the gateway at once.
    broker.publish(topics.status(), "online", true);
  }

  synchronized void receive(Message message) {
    if (ended) {
      return;
    }
    values.receive(message);
    statusReturned |= message.topic().equals(topics.status());
    if (message.replayed()) {
      lastReplayAt = System.nanoTime();
      brokerRemembers |= message.topic().equals(topics.status());
      topics.displayOfStatus(message.topic()).ifPresent(statuses::foundOnBroker);
    }
    Topics.ScreenTopic target = topics.screen(message.topic()).orElse(null);
    try {
      if (!alarms.receive(message)
          && target != null
          && screens.receive(target, message, warning -> errors.warn(message.topic(), warning))) {
        wakeUp.run();
      }
    } catch (IllegalArgumentException | IllegalStateException | NoSuchElementException refusal) {
      errors.report(message.topic(), String.valueOf(refusal.getMessage()));
    }
  }

  synchronized void tick() {
    List<Display> now = board.displays();
    Set<String> added =
        now.stream()
            .filter(it -> !displays.contains(it))
            .map(Display::id)
            .collect(Collectors.toSet());
    displays = now;
    if (!added.isEmpty()) {
      // The broker still has what was retained for them, so nothing needs keeping here.
      awaited.addAll(screens.expectReplay(added::contains));
      topics.screenFilters().forEach(this::subscribe);
      replaying = true;
    } else if (replaying && unanswered == 0 && System.nanoTime() - lastReplayAt > QUIET_NANOS) {
      // A broker that has lost even this gateway's status was reset: nobody cleared those screens.
      // One that does not let the gateway read its status gives no such sign.
      boolean wasReset = firstReplay && statusReturned && !brokerRemembers;
      screens.replayEnded(!wasReset);
      if (!statusReturned) {
        log.statusNotReturned(topics.status());
      }
      awaited.clear();
      replaying = false;
      firstReplay = false;
    }
    screens.forgetVanished(now);
    updateSubscriptions();
    statuses.update(now);
    alarms.update();
  }

  private void updateSubscriptions() {
    Set<String> wanted = new LinkedHashSet<>();
    if (firstReplay) {
      wanted.add(topics.status());
      wanted.add(topics.statusOf("+"));
    }
    wanted.addAll(topics.screenFilters());
    wanted.addAll(awaited);
    wanted.addAll(alarms.filters());
    Set<String> fresh = new HashSet<>();
    wanted.addAll(values.filters(fresh));
    wanted.addAll(screens.topicsToProbe(subscribed));
    // A page needs the replay even of a topic that is subscribed already, such as the status.
    subscribed.removeAll(fresh);
    wanted.stream().filter(filter -> !subscribed.contains(filter)).forEach(this::subscribe);
    subscribed.stream().filter(filter -> !wanted.contains(filter)).forEach(broker::unsubscribe);
    subscribed.clear();
    subscribed.addAll(wanted);
  }

  /** On a slow network, the quiet before a replay must not be taken for the quiet after it. */
  private void subscribe(String filter) {
    boolean forScreens = topics.screenFilters().contains(filter) || awaited.contains(filter);
    unanswered += forScreens ? 1 : 0;
    broker.subscribe(
        filter,
        granted -> {
          if (!granted) {
            log.subscriptionRefused(filter);
            values.pushMissing(Set.of(filter), "the broker refuses the subscription");
          }
          if (forScreens) {
            replayStarts();
          }
        });
  }

  private synchronized void replayStarts() {
    unanswered--;
    lastReplayAt = System.nanoTime();
  }

  synchronized void end(long lastHeardAt) {
    ended = true;
    values.disconnected();
    if (!firstReplay) {
      screens.upToDateUntil(lastHeardAt);
    }
  }
}
