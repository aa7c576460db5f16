package lcdgate.mqtt.internal.screens;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lcdgate.api.Display;
import lcdgate.api.ScreenInfo;
import lcdgate.api.config.Names;
import lcdgate.api.content.Content;
import lcdgate.mqtt.internal.connection.Message;
import lcdgate.mqtt.internal.connection.Topics;
import lcdgate.mqtt.internal.screens.ScreenOrigin.State;
import lcdgate.support.frontend.Noticeboard;
import lcdgate.support.frontend.ScreenBody;

/**
 * Puts messages on the displays, and brings the displays into line with what the broker replays. It
 * lasts from one connection to the next; one session at a time uses it, under that session's lock.
 */
public final class ScreenReceiver {
  private static final Logger LOG = System.getLogger(ScreenReceiver.class.getName());
  private static final String OWNER = "mqtt";
  private static final int MOST_UNCOVERED = 256;

  private final Noticeboard board;
  private final Map<Key, ScreenOrigin> origins = new HashMap<>();
  private final SeenMessages seen = new SeenMessages();

  /** Topics on which the broker may retain a screen that a cleared one had replaced. */
  private final Set<String> uncovered = new HashSet<>();

  /** Whatever the broker retained before this time is among the seen messages. */
  private OptionalLong upToDateUntil = OptionalLong.empty();

  private record Key(String display, String name) {}

  public ScreenReceiver(Noticeboard board) {
    this.board = board;
    for (Noticeboard.Memo memo : board.takeMemos(OWNER)) {
      origins.put(
          new Key(memo.display(), memo.name()), new ScreenOrigin(memo.text(), State.INHERITED));
    }
  }

  /** Tells the next one which screens were retained, since it may never hear of their clearing. */
  public void handOver() {
    origins.forEach(
        (key, origin) -> {
          if (origin.state.wasRetained()) {
            board.leave(OWNER, new Noticeboard.Memo(key.display(), key.name(), origin.topic));
          }
        });
  }

  /**
   * Shows or removes a screen. A refusal is an exception whose message is for the publisher.
   *
   * @param warnings hears of what was shown otherwise than asked, such as a reading that is null
   * @return whether there is a new topic to probe
   */
  public boolean receive(Topics.ScreenTopic target, Message message, Consumer<String> warnings) {
    Optional<Display> display = find(target.display());
    if (display.isEmpty()) {
      seen.add(message);
      // Not every gateway has every display, and a retained screen is replayed when one is added.
      if (!target.forAll() && !message.replayed() && message.payload().length > 0) {
        board.display(target.display());
      }
      return false;
    }
    if (target.name().contains("/")) {
      throw new IllegalArgumentException(
          "a screen's name is one level of the topic, not " + Names.quote(target.name()));
    }
    Key key = new Key(target.display(), target.name());
    if (message.payload().length == 0) {
      return clear(display.get(), key, target);
    } else if (message.replayed()) {
      replay(display.get(), key, target.forAll(), message, warnings);
    } else {
      ScreenBody body = ScreenBody.parse(message.payload());
      if (body.content().ttl().isPresent()) {
        seen.add(message);
      }
      boolean known = origins.containsKey(key);
      put(display.get(), key, message, body, warnings).heardLive();
      return !known;
    }
    return false;
  }

  /** The gateway's topic and the fleet's share a screen, and clearing one uncovers the other. */
  private boolean clear(Display display, Key key, Topics.ScreenTopic target) {
    ScreenOrigin origin = origins.get(key);
    if (origin == null) {
      remove(display, key);
      return false;
    }
    boolean fromTwin = origin.topic.equals(target.twin());
    if (fromTwin && target.forAll() && origin.state.wasRetained()) {
      return false;
    }
    remove(display, key);
    // The gateway's topic also serves to dismiss the fleet's screen here, which must not return.
    return (target.forAll() || !fromTwin)
        && uncovered.size() < MOST_UNCOVERED
        && Topics.isSendable(target.twin())
        && uncovered.add(target.twin());
  }

  private void replay(
      Display display, Key key, boolean forAll, Message message, Consumer<String> warnings) {
    ScreenOrigin origin = origins.get(key);
    boolean sameTopic = origin != null && origin.topic.equals(message.topic());
    // What is current is at least as new; only the gateway's own retained screen beats the fleet's.
    boolean superseded =
        origin != null
            && origin.state.isCurrent()
            && (sameTopic || forAll || origin.state == State.LIVE);
    if (origin != null && sameTopic) {
      origin.state = State.RETAINED;
    }
    if (superseded) {
      seen.add(message);
      return;
    }
    ScreenBody body = ScreenBody.parse(message.payload());
    Content content = body.content();
    if (content.ttl().isEmpty()) {
      put(display, key, message, body, warnings).state = State.RETAINED;
    } else if (seen.add(message)) {
      Duration left = content.ttl().get().minus(greatestAge());
      if (!left.isNegative() && !left.isZero()) {
        put(display, key, message, body.withContent(content.withTtl(left)), warnings).state =
            State.RETAINED;
        return;
      }
      LOG.log(
          Level.INFO,
          () ->
              "mqtt: not showing retained "
                  + Names.quote(message.topic())
                  + ": its ttl may have run out");
      if (sameTopic && upToDateUntil.isPresent()) {
        remove(display, key);
      }
    }
  }

  /** How old a retained message can be that has never been seen here. */
  private Duration greatestAge() {
    return upToDateUntil.isPresent()
        ? Duration.ofNanos(System.nanoTime() - upToDateUntil.getAsLong())
        : Duration.ofSeconds(Long.MAX_VALUE / 2);
  }

  private ScreenOrigin put(
      Display display, Key key, Message message, ScreenBody body, Consumer<String> warnings) {
    var unused = board.put(display, key.name(), OWNER, body, false);
    body.warnings().forEach(warnings);
    ScreenOrigin origin = origins.get(key);
    if (origin == null || !origin.topic.equals(message.topic())) {
      origin = new ScreenOrigin(message.topic(), State.LIVE);
      origins.put(key, origin);
    }
    return origin;
  }

  private void remove(Display display, Key key) {
    origins.remove(key);
    board.remove(display, key.name());
  }

  private Optional<Display> find(String id) {
    return board.displays().stream().filter(display -> display.id().equals(id)).findFirst();
  }

  /**
   * Topics to subscribe to for a moment. A live message does not say whether it was retained, and
   * only a retained screen may be taken as cleared when a later replay lacks it.
   *
   * @param subscribed the topics that cannot be probed now, as only a new subscription has a replay
   */
  public List<String> topicsToProbe(Set<String> subscribed) {
    List<String> topics = new ArrayList<>(uncovered);
    topics.removeAll(subscribed);
    uncovered.retainAll(subscribed);
    for (ScreenOrigin origin : origins.values()) {
      if (origin.takeProbe() && Topics.isSendable(origin.topic)) {
        topics.add(origin.topic);
      }
    }
    return topics;
  }

  /** Returns the topics of these displays' retained screens, which the replay should bring. */
  public List<String> expectReplay(Predicate<String> displayIds) {
    origins.forEach(
        (key, origin) -> {
          if (displayIds.test(key.display())) {
            origin.expectReplay();
          }
        });
    return origins.values().stream()
        .filter(origin -> origin.state == State.AWAITED || origin.state == State.INHERITED)
        .map(origin -> origin.topic)
        .filter(Topics::isSendable)
        .toList();
  }

  /**
   * Deals with the retained screens that a replay did not bring.
   *
   * @param cleared whether that means that someone cleared them
   */
  public void replayEnded(boolean cleared) {
    forgetVanished(board.displays());
    for (Map.Entry<Key, ScreenOrigin> entry : Map.copyOf(origins).entrySet()) {
      ScreenOrigin origin = entry.getValue();
      if (origin.state == State.INHERITED || (cleared && origin.state == State.AWAITED)) {
        find(entry.getKey().display()).ifPresent(display -> remove(display, entry.getKey()));
      } else if (!origin.state.isCurrent()) {
        origin.state = State.LIVE;
      }
    }
  }

  /** Forgets the screens that have expired, or that another front end has removed or replaced. */
  public void forgetVanished(List<Display> displays) {
    for (Display display : origins.isEmpty() ? List.<Display>of() : displays) {
      Set<String> names =
          display.screens().stream()
              .filter(screen -> screen.owner().equals(OWNER))
              .map(ScreenInfo::name)
              .collect(Collectors.toSet());
      origins
          .keySet()
          .removeIf(key -> key.display().equals(display.id()) && !names.contains(key.name()));
    }
  }

  public void upToDateUntil(long nanoTime) {
    upToDateUntil = OptionalLong.of(nanoTime);
  }
}
