package lcdgate.emulator.internal.module;

import java.util.List;

/**
 * Builds the modules of one family of controllers. An implementation registers itself with a line
 * in {@code META-INF/services}.
 */
public interface ControllerModel {
  /** The values of the key {@code controller} that it stands for. */
  List<String> names();

  /** A module without power. {@code name} is one of {@link #names()}. */
  BareModule build(String name, ModuleSpec spec);
}
