package lcdgate.core.internal.writer;

import java.util.List;
import java.util.stream.Stream;
import lcdgate.core.internal.schedule.Job;
import lcdgate.core.internal.setup.DisplaySetup;
import lcdgate.spi.Driver;
import lcdgate.spi.Link;
import lcdgate.spi.keys.KeySink;
import lcdgate.spi.keys.LinkKeys;
import lcdgate.spi.port.PortException;
import org.jspecify.annotations.Nullable;

/** An open link with its driver, from one start-up to the next fault. Used by the writer alone. */
final class ModuleSession implements AutoCloseable {
  private static final long CHECK_NANOS = 500_000_000;

  /** Linux cannot finish removing an unplugged USB adapter while its descriptor is open. */
  private static final long ADAPTER_CHECK_NANOS = 2_000_000_000;

  /** What a look at the module found. */
  enum Health {
    UNSEEN,
    SOUND,
    /** Something was wrong, and is right again. */
    MENDED,
    /** It needs a new start-up. */
    LOST
  }

  private final DisplaySetup setup;
  private final Link link;
  private final LinkKeys keys;
  private final long refreshNanos;
  private @Nullable Driver driver;
  private FrameComposer.@Nullable Target shown;
  private boolean backlight;
  private long checkAt = Job.NEVER;
  private long refreshAt = Job.NEVER;
  private boolean justRefreshed;
  private long countedTraffic;

  ModuleSession(DisplaySetup setup, boolean backlight, KeySink sink, long now)
      throws PortException {
    this.setup = setup;
    this.backlight = backlight;
    this.refreshNanos = setup.plan().refresh().toNanos();
    this.link = setup.wiring().open(setup.board(), backlight);
    this.keys = new LinkKeys(link, sink, now);
  }

  /** Puts the target on the glass; true if that changed it. */
  boolean show(FrameComposer.Target target, long now) throws PortException {
    boolean changes = driver == null || !target.looksLike(shown);
    if (driver == null) {
      driver = setup.plan().controller().open(link);
      driver.start(target.frame(), target.modes());
      checkAt = after(now, refreshNanos == 0 ? ADAPTER_CHECK_NANOS : CHECK_NANOS);
      refreshAt = refreshNanos == 0 ? Job.NEVER : after(now, refreshNanos);
    } else if (changes) {
      driver.show(target.frame(), target.modes());
    }
    if (target.colour().isPresent() && (shown == null || !target.colour().equals(shown.colour()))) {
      link.colour(target.colour().getAsInt());
      changes = true;
    }
    shown = target;
    if (backlight != target.backlight()) {
      backlight = target.backlight();
      link.backlight(backlight);
      return true;
    }
    return changes;
  }

  /** Reads the link's keys, checks and refreshes, as far as each is due. */
  Health maintain(long now) throws PortException {
    if (!keys.poll(now)) {
      return Health.LOST;
    } else if (driver == null || now < Math.min(checkAt, refreshAt)) {
      return Health.UNSEEN;
    }
    if (refreshNanos == 0) {
      checkAt = after(now, ADAPTER_CHECK_NANOS);
      link.checkAdapter();
      return Health.UNSEEN;
    }
    if (now >= checkAt) {
      checkAt = after(now, justRefreshed || getsAnswers() ? CHECK_NANOS : 2 * CHECK_NANOS);
      justRefreshed = false;
      if (!link.check() || !driver.check()) {
        return Health.LOST;
      }
    }
    if (now >= refreshAt) {
      refreshAt = after(now, refreshNanos);
      checkAt = Math.min(checkAt, after(now, CHECK_NANOS));
      justRefreshed = true;
      return driver.refresh() ? Health.SOUND : Health.MENDED;
    }
    return Health.SOUND;
  }

  /**
   * A deadline, rounded so that all displays' checks fall on the same half seconds. Waking the
   * processor costs more than a check does.
   */
  private static long after(long now, long interval) {
    return now + interval - (interval % CHECK_NANOS == 0 ? now % CHECK_NANOS : 0);
  }

  /** Without an acknowledge or a read, a check can only find that the device node is gone. */
  private boolean getsAnswers() {
    return link.traits().reads() || setup.wiring().circuit().address().isPresent();
  }

  long nextMaintenance() {
    return Math.min(keys.nextPoll(), Math.min(checkAt, refreshAt));
  }

  /** Makes the next {@link #show} a whole start-up. */
  void restart() {
    driver = null;
    shown = null;
  }

  void probe(Link.@Nullable Probe probe) {
    link.probe(probe);
  }

  List<String> warnings() {
    return Stream.of(
            driver == null ? List.<String>of() : driver.warnings(),
            link.warnings(),
            keys.warnings())
        .flatMap(List::stream)
        .toList();
  }

  /** The traffic since the last call. */
  long takeTraffic() {
    long before = countedTraffic;
    countedTraffic = link.traffic();
    return countedTraffic - before;
  }

  @Override
  public void close() {
    link.close();
  }
}
