package lcdgate.profiles.internal.displays;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lcdgate.spi.Wiring;
import lcdgate.spi.keys.KeyClaims;
import lcdgate.spi.port.Board;
import lcdgate.spi.port.Claim;

/** Which displays and keys hold which pins and addresses. Thread-safe. */
public final class Claims {
  private final Map<String, List<Claim>> held = new LinkedHashMap<>();

  /** What each display asked for in vain, since it last began to ask. */
  private final Map<String, List<Claim>> denied = new LinkedHashMap<>();

  private final Map<String, List<Claim>> heldByKeys = new LinkedHashMap<>();

  /** Takes a wiring's claims as the board resolves them, unless two of them are one. */
  List<String> take(String display, Wiring wiring, Board board) {
    Set<String> conflicts = new LinkedHashSet<>();
    Map<Claim, String> spellings = new LinkedHashMap<>();
    for (Claim given : wiring.claims()) {
      Optional<Claim> claim = board.resolve(given);
      // Only the board knows that a line's name and an offset are one line.
      claim
          .map(resolved -> spellings.putIfAbsent(resolved, given.name()))
          .map(twin -> keyOf(twin, wiring) + " and " + keyOf(given.name(), wiring))
          .ifPresent(keys -> conflicts.add(keys + " are both " + describe(claim.orElseThrow())));
    }
    return conflicts.isEmpty()
        ? take(display, List.copyOf(spellings.keySet()))
        : List.copyOf(conflicts);
  }

  /** Takes these in place of what the display held, or else says what stands in the way. */
  public synchronized List<String> take(String display, List<Claim> wanted) {
    List<String> conflicts = conflicts("the display " + display, wanted);
    if (conflicts.isEmpty()) {
      held.put(display, wanted);
    } else {
      denied.putIfAbsent(display, wanted);
    }
    return conflicts;
  }

  /** See {@link KeyClaims#take}. Keys ask again by themselves, so a refusal is not remembered. */
  public synchronized List<String> takeForKeys(String owner, List<Claim> wanted) {
    List<String> conflicts = conflicts(owner, wanted);
    if (conflicts.isEmpty()) {
      heldByKeys.put(owner, wanted);
    }
    return conflicts;
  }

  /** True if a display may have been waiting for what these keys held. */
  public synchronized boolean releaseForKeys(String owner) {
    List<Claim> freed = Objects.requireNonNullElse(heldByKeys.remove(owner), List.of());
    return denied.values().stream().flatMap(List::stream).anyMatch(claim -> isAmong(claim, freed));
  }

  private List<String> conflicts(String asker, List<Claim> wanted) {
    Map<String, List<Claim>> others = new LinkedHashMap<>(heldByKeys);
    held.forEach((display, claims) -> others.put("the display " + display, claims));
    others.remove(asker);
    return others.entrySet().stream()
        .flatMap(
            other ->
                wanted.stream()
                    .filter(claim -> isAmong(claim, other.getValue()))
                    .map(claim -> describe(claim) + " is already used by " + other.getKey()))
        .distinct()
        .toList();
  }

  private static boolean isAmong(Claim claim, List<Claim> taken) {
    return taken.stream().anyMatch(one -> overlap(claim, one));
  }

  synchronized void release(String display) {
    held.remove(display);
  }

  synchronized void forgetDenial(String display) {
    denied.remove(display);
  }

  /** The displays that wait only for each other, as two do that swap their addresses. */
  synchronized Set<String> deadlocked() {
    Set<String> ring = new LinkedHashSet<>(denied.keySet());
    ring.retainAll(held.keySet());
    while (true) {
      Optional<String> stuck = ring.stream().filter(one -> staysDenied(one, ring)).findFirst();
      if (stuck.isEmpty()) {
        return ring;
      }
      ring.remove(stuck.get());
    }
  }

  /** Whether a display would be in conflict even if all of {@code moving} had their wish. */
  private boolean staysDenied(String display, Set<String> moving) {
    List<Claim> wanted = denied.getOrDefault(display, List.of());
    if (heldByKeys.values().stream().flatMap(List::stream).anyMatch(one -> isAmong(one, wanted))) {
      return true;
    }
    return held.keySet().stream()
        .filter(other -> !other.equals(display))
        .flatMap(
            other ->
                (moving.contains(other) ? denied : held).getOrDefault(other, List.of()).stream())
        .anyMatch(taken -> wanted.stream().anyMatch(claim -> overlap(claim, taken)));
  }

  private static String keyOf(String line, Wiring wiring) {
    for (Map.Entry<String, String> pin : wiring.circuit().pins().entrySet()) {
      if (pin.getValue().equals(line)) {
        return "pin." + pin.getKey().replaceFirst("db\\d", "data");
      }
    }
    return line;
  }

  private static boolean overlap(Claim a, Claim b) {
    return a.device().equals(b.device())
        && a.kind() == b.kind()
        && a.name().equals(b.name())
        && (a.part().isEmpty() || b.part().isEmpty() || a.part().equals(b.part()));
  }

  private static String describe(Claim claim) {
    return switch (claim.kind()) {
      case LINE -> "line " + claim.name() + " of " + claim.device();
      case ADDRESS -> "address " + claim.name() + " on " + claim.device();
      case DEVICE -> claim.device();
    };
  }
}
