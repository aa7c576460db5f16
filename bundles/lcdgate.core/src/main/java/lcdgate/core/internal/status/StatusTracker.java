package lcdgate.core.internal.status;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import lcdgate.api.Diagnosis;
import lcdgate.api.DisplayListener;
import lcdgate.api.Status;
import lcdgate.api.Subscription;
import lcdgate.core.internal.schedule.Mailbox;
import lcdgate.core.internal.schedule.Scheduler;

/** A display's status and its listeners. Each change is told and logged once. Thread-safe. */
public final class StatusTracker {
  private static final Logger LOG = System.getLogger("lcdgate.core");

  private final String id;
  private final Scheduler scheduler;
  private final List<Listening> listeners = new CopyOnWriteArrayList<>();
  private final Map<String, List<String>> warnings = new TreeMap<>();
  private Diagnosis.Code code = Diagnosis.Code.STARTING;
  private String cause = Status.STARTING;
  private String remark = "";
  private Instant since = Instant.now();
  private long frames;
  private long bytes;
  private long errors;
  private long recoveries;

  public StatusTracker(String id, Scheduler scheduler) {
    this.id = id;
    this.scheduler = scheduler;
  }

  public synchronized Status status() {
    String reason =
        cause.isEmpty() || remark.isEmpty() ? cause + remark : cause + " Also, " + remark;
    return new Status(
        stateOf(code),
        reason,
        since,
        warnings.values().stream().flatMap(List::stream).toList(),
        new Status.Counters(frames, bytes, errors, recoveries));
  }

  public synchronized Diagnosis diagnosis() {
    boolean refused = code == Diagnosis.Code.OK && !remark.isEmpty();
    return new Diagnosis(status(), refused ? Diagnosis.Code.EDIT_REFUSED : code);
  }

  private static Status.State stateOf(Diagnosis.Code code) {
    return switch (code) {
      case OK -> Status.State.ONLINE;
      case BUNDLE_MISSING -> Status.State.WAITING;
      case INVALID_CONFIGURATION -> Status.State.INVALID;
      default -> Status.State.OFFLINE;
    };
  }

  /** Whether a change made now can be expected to reach the glass. */
  public synchronized boolean isWriting() {
    return code == Diagnosis.Code.OK || code == Diagnosis.Code.STARTING;
  }

  public synchronized void enter(Diagnosis.Code newCode, String newCause) {
    if (newCode == code && newCause.equals(cause)) {
      return;
    }
    Status.State state = stateOf(newCode);
    since = state == stateOf(code) ? since : Instant.now();
    code = newCode;
    cause = newCause;
    if (code != Diagnosis.Code.STARTING) {
      log(
          code == Diagnosis.Code.OK ? Level.INFO : Level.WARNING,
          cause.isEmpty() ? state.toString() : state + ": " + cause);
    }
    announce();
  }

  public synchronized void remark(String newRemark) {
    if (!newRemark.equals(remark)) {
      remark = newRemark;
      if (!remark.isEmpty()) {
        log(Level.WARNING, remark);
      }
      announce();
    }
  }

  /** Replaces the warnings from one source. */
  public synchronized void warn(String source, List<String> lines) {
    List<String> old = warnings.getOrDefault(source, List.of());
    if (!lines.equals(old)) {
      warnings.put(source, List.copyOf(lines));
      lines.stream().filter(line -> !old.contains(line)).forEach(line -> log(Level.WARNING, line));
      announce();
    }
  }

  public synchronized void count(long moreFrames, long moreBytes) {
    frames += moreFrames;
    bytes += moreBytes;
  }

  public synchronized void countError() {
    errors++;
  }

  public synchronized void countRecovery() {
    recoveries++;
  }

  public void log(Level level, String message) {
    LOG.log(level, id + ": " + message);
  }

  public void glassChanged() {
    for (Listening listening : listeners) {
      listening.mailbox.post(listening.glassChanged);
    }
  }

  public Subscription listen(DisplayListener listener, String owner) {
    Listening listening = new Listening(listener, new Mailbox(scheduler, owner + " on " + id));
    listeners.add(listening);
    return listening;
  }

  private void announce() {
    Status status = status();
    for (Listening listening : listeners) {
      listening.mailbox.post(() -> listening.listener.statusChanged(status));
    }
  }

  private final class Listening implements Subscription {
    final DisplayListener listener;
    final Runnable glassChanged;
    final Mailbox mailbox;

    Listening(DisplayListener listener, Mailbox mailbox) {
      this.listener = listener;
      this.glassChanged = listener::glassChanged;
      this.mailbox = mailbox;
    }

    @Override
    public void close() {
      listeners.remove(this);
      mailbox.close();
    }
  }
}
