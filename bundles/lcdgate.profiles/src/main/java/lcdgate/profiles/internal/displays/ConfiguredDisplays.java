package lcdgate.profiles.internal.displays;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lcdgate.profiles.internal.assembly.Assembler;
import lcdgate.spi.host.DisplayHost;

/** All configured displays. Used by one thread. */
public final class ConfiguredDisplays {
  static final int MAX_DISPLAYS = 256;

  private static final Logger LOG = System.getLogger("lcdgate.profiles");

  private final DisplayHost host;
  private final Assembler assembler;
  private final Claims claims = new Claims();
  private final Map<Object, Member> members = new LinkedHashMap<>();
  private final Map<Object, Application> refused = new LinkedHashMap<>();

  private record Member(String id, ConfiguredDisplay display) {}

  private record Application(String id, Map<String, Object> properties) {}

  public ConfiguredDisplays(DisplayHost host, Assembler assembler) {
    this.host = host;
    this.assembler = assembler;
  }

  /** Adds or edits the display of one configuration, which {@code key} stands for. */
  public void configure(Object key, String id, Map<String, Object> properties) {
    Member member = members.get(key);
    if (member != null && !member.id().equals(id)) {
      remove(key, true);
      member = null;
    }
    if (member == null) {
      if (!hasRoomFor(id)) {
        refused.put(key, new Application(id, properties));
        LOG.log(
            Level.WARNING,
            id
                + ": not started, since there is already a display with this id, or the limit of "
                + MAX_DISPLAYS
                + " is reached");
        return;
      }
      refused.remove(key);
      member = new Member(id, new ConfiguredDisplay(id, host.add(id), assembler, claims));
      members.put(key, member);
    }
    member.display().configure(properties);
    retryBlocked();
  }

  public void remove(Object key, boolean deleted) {
    refused.remove(key);
    Member member = members.remove(key);
    if (member != null) {
      member.display().close(deleted);
      if (deleted) {
        retryBlocked();
        refused.entrySet().stream()
            .filter(entry -> hasRoomFor(entry.getValue().id()))
            .findFirst()
            .ifPresent(
                entry ->
                    configure(
                        entry.getKey(), entry.getValue().id(), entry.getValue().properties()));
      }
    }
  }

  /** A bundle or a profile came or went. Displays that it does not concern are left alone. */
  public void reconcile() {
    displays().forEach(ConfiguredDisplay::reconcile);
    retryBlocked();
  }

  public boolean watchesFiles() {
    return displays().anyMatch(display -> !display.files().stamps().isEmpty());
  }

  public void rereadChangedFiles() {
    displays().filter(display -> display.files().isStale()).forEach(ConfiguredDisplay::reconcile);
  }

  public void close() {
    List.copyOf(members.keySet()).forEach(key -> remove(key, false));
  }

  private boolean hasRoomFor(String id) {
    return members.size() < MAX_DISPLAYS
        && members.values().stream().noneMatch(member -> member.id().equals(id));
  }

  /** One display that gets through may free what the next is waiting for. */
  private void retryBlocked() {
    List<ConfiguredDisplay> blocked;
    do {
      blocked = displays().filter(ConfiguredDisplay::isBlocked).toList();
      blocked.forEach(ConfiguredDisplay::reconcile);
    } while (!blocked.stream().allMatch(ConfiguredDisplay::isBlocked));
    if (exchangeClaims()) {
      retryBlocked();
    }
  }

  /** Displays that each want what another's last good wiring holds can only move together. */
  private boolean exchangeClaims() {
    Set<String> ids = claims.deadlocked();
    List<ConfiguredDisplay> ring =
        members.values().stream()
            .filter(member -> ids.contains(member.id()))
            .map(Member::display)
            .toList();
    ring.forEach(ConfiguredDisplay::giveWay);
    ring.forEach(ConfiguredDisplay::reconcile);
    return !ring.stream().allMatch(ConfiguredDisplay::isBlocked);
  }

  private Stream<ConfiguredDisplay> displays() {
    return members.values().stream().map(Member::display);
  }

  /** What the displays hold, which keys share. */
  public Claims claims() {
    return claims;
  }
}
