package lcdgate.mqtt.internal.screens;

import java.util.concurrent.TimeUnit;

/** The topic that a screen came from, and what is known of the broker's copy of it. */
final class ScreenOrigin {
  private static final long PROBE_EVERY_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** A replay is the broker's sending of its retained messages to a new subscription. */
  enum State {
    /** It came as it was published, which does not tell whether it was also retained. */
    LIVE,
    /** It came live before the running replay, which may bring something newer. */
    LIVE_EARLIER,
    /** A replay has brought it. */
    RETAINED,
    /** It was retained. If the running replay does not bring it, someone may have cleared it. */
    AWAITED,
    /** It was retained under an earlier configuration, and goes unless the replay brings it. */
    INHERITED;

    boolean wasRetained() {
      return this != LIVE && this != LIVE_EARLIER;
    }

    /** Whether it has been heard of since the latest replay was asked for. */
    boolean isCurrent() {
      return this == LIVE || this == RETAINED;
    }
  }

  final String topic;
  State state;
  private boolean wantsProbe;
  private long probedAt = System.nanoTime() - PROBE_EVERY_NANOS;

  ScreenOrigin(String topic, State state) {
    this.topic = topic;
    this.state = state;
  }

  void heardLive() {
    state = state.wasRetained() ? State.RETAINED : State.LIVE;
    wantsProbe = true;
  }

  void expectReplay() {
    if (state.isCurrent()) {
      state = state.wasRetained() ? State.AWAITED : State.LIVE_EARLIER;
    }
  }

  /** Whether to ask the broker now if it retains the topic: once for a message, and seldom. */
  boolean takeProbe() {
    boolean due =
        wantsProbe && !state.wasRetained() && System.nanoTime() - probedAt >= PROBE_EVERY_NANOS;
    if (due) {
      wantsProbe = false;
      probedAt = System.nanoTime();
    }
    return due;
  }
}
