package lcdgate.spi.port;

import lcdgate.api.Emulation;
import lcdgate.api.Glass;
import org.osgi.annotation.versioning.ConsumerType;

/** A board whose glass can be looked at. Thread-safe. */
@ConsumerType
public interface EmulatedBoard extends Board {
  /** What the glass shows now, without waiting for the bus. Only character cells have text. */
  Glass glass();

  /** Its faults and breaches. */
  Emulation emulation();
}
