package lcdgate.console.internal;

import java.io.IOException;
import lcdgate.launcher.Launcher;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Serves the shell in the folder that the launcher names. */
public final class Activator implements BundleActivator {
  private @Nullable ShellServer server;

  @Override
  public void start(BundleContext context) throws IOException {
    Launcher launcher = Launcher.of(context);
    if (!launcher.isCheck()) {
      server = new ShellServer(launcher.shellFolder(), context);
    }
  }

  @Override
  public void stop(BundleContext context) throws IOException {
    if (server != null) {
      server.close();
    }
  }
}
