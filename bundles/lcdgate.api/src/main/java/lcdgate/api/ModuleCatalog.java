package lcdgate.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The module profiles that are installed now. A service; thread-safe and never blocks. */
@ProviderType
public interface ModuleCatalog {
  /** All of them, by name. */
  List<ModuleProfile> modules();
}
