package lcdgate.spi;

import java.util.List;
import lcdgate.api.Geometry;
import lcdgate.api.Mode;
import org.osgi.annotation.versioning.ConsumerType;

/** The configured controller chips of one module. Immutable; no method does I/O. */
@ConsumerType
public interface Controller {
  /** What a transport must carry. */
  Bus bus();

  /**
   * Its modes with their defaults. Each is also a configuration key. Include {@link Modes#POWER}.
   */
  List<Mode> modes();

  /**
   * The glass under these modes, each of which is within its own range.
   *
   * @throws IllegalArgumentException saying why, if the module cannot take this combination
   */
  Geometry geometry(Modes modes);

  /** Whether its dots give light themselves, as an OLED's do, and so wear while they are lit. */
  default boolean emitsLight() {
    return false;
  }

  /** A driver that knows nothing yet of what the chips hold. The caller closes the link. */
  Driver open(Link link);
}
