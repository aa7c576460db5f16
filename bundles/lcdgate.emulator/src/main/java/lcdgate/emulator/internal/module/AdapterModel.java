package lcdgate.emulator.internal.module;

import java.util.Optional;

/**
 * Puts modules behind one kind of adapter. An implementation registers itself with a line in {@code
 * META-INF/services}.
 */
public interface AdapterModel {
  /** Empty if the circuit has another adapter, or the module lacks the port that this one needs. */
  Optional<WiredModule> connect(BareModule module, ModuleSpec spec);
}
