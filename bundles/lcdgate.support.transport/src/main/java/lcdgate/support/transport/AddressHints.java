package lcdgate.support.transport;

import java.util.LinkedHashMap;
import java.util.Map;
import lcdgate.spi.port.I2cPort;
import org.jspecify.annotations.Nullable;

/**
 * Other addresses at which a silent module may be. They belong to nobody, so they are tried once
 * for each outage and not at each retry. It outlives the links of one wiring, and is used by one
 * thread at a time.
 */
public final class AddressHints {
  private final Map<Integer, String> questions;
  private volatile @Nullable String hint;

  /**
   * Tries nothing yet.
   *
   * @param questions addresses to try in order, each with what to ask the user if it answers
   */
  public AddressHints(int configured, Map<Integer, String> questions) {
    this.questions = new LinkedHashMap<>(questions);
    this.questions.remove(configured);
  }

  /** Names the first address that answered in this outage; empty if none did. */
  String find(I2cPort port) {
    String found = hint;
    if (found == null) {
      found =
          questions.entrySet().stream()
              .filter(other -> port.answers(other.getKey()))
              .findFirst()
              .map(other -> I2cPlace.hex(other.getKey()) + " answers: " + other.getValue())
              .orElse("");
      hint = found;
    }
    return found;
  }

  void endOutage() {
    hint = null;
  }
}
