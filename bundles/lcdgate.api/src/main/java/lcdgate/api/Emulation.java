package lcdgate.api;

import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** The virtual board under an emulated display. Thread-safe; never waits for the bus. */
@ProviderType
public interface Emulation {
  /** What can be done to a virtual board. Later releases may add kinds. */
  enum Fault {
    /** The module loses power and its cable. */
    UNPLUG,
    /** It is plugged in again, freshly powered. */
    REPLUG,
    /** The controller loses power for an instant; the bus reports nothing. */
    BROWN_OUT,
    /** A stray pulse on E puts a 4-bit bus out of step. */
    SLIP_NIBBLE,
    /** Display RAM changes. */
    CORRUPT_RAM,
    /** Glyph RAM changes. */
    CORRUPT_GLYPHS,
    /** Mode registers change. */
    CORRUPT_MODES,
    /** The next transfer fails part of the way through. */
    CUT_TRANSFER,
    /** The device node goes. */
    REMOVE_DEVICE,
    /** The device node comes back. */
    RESTORE_DEVICE,
    /** Port calls block until {@link #RELEASE}. */
    HANG,
    /** Port calls go on. */
    RELEASE,
    /** The module's R/W pin is tied low, as on some backpacks: a read becomes a write. */
    GROUND_RW,
    /** R/W follows its wire again. */
    RESTORE_RW
  }

  /** The faults that this module and wiring can have. */
  Set<Fault> faults();

  /**
   * Makes one happen now.
   *
   * @throws IllegalArgumentException if it is not among {@link #faults()}
   */
  void inject(Fault fault);

  /** The latest breaches of the datasheet that the chips saw, oldest first; at most 100. */
  List<String> breaches();
}
