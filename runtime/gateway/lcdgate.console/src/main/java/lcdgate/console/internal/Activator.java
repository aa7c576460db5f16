package lcdgate.console.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Serves the shell in the folder that the launcher names, and lets the demo attach to it. */
@SuppressWarnings("JdkObsolete") // OSGi takes Dictionaries
public final class Activator implements BundleActivator {
  private @Nullable ShellServer server;

  @Override
  public void start(BundleContext context) throws IOException {
    String name = context.getProperty("lcdgate.console.folder");
    if (name == null) {
      return;
    }
    Path folder = Path.of(name);
    server = new ShellServer(folder, context);
    ToIntFunction<List<String>> attach =
        command ->
            ShellClient.run(
                folder, System.getProperty("user.dir"), command.isEmpty() ? null : command.get(0));
    context.registerService(
        ToIntFunction.class.getName(), attach, new Hashtable<>(Map.of("lcdgate.task", "shell")));
  }

  @Override
  public void stop(BundleContext context) throws IOException {
    if (server != null) {
      server.close();
    }
  }
}
