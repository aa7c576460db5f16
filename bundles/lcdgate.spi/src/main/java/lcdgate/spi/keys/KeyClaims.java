package lcdgate.spi.keys;

import java.util.List;
import lcdgate.spi.port.Claim;

/**
 * The list of who holds which lines and devices, which displays use too. A service; thread-safe.
 */
public interface KeyClaims {
  /**
   * Takes these in place of what the owner held, or else says what stands in the way, a line each.
   *
   * @param owner as a sentence names it: {@code the keys front}
   */
  List<String> take(String owner, List<Claim> resolved);

  void release(String owner);
}
