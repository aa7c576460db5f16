package lcdgate.console.internal;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import lcdgate.launcher.Launcher;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Opens the shell's socket and, if the launcher names one, the socket that can only print. */
public final class Activator implements BundleActivator {
  private final List<ShellServer> servers = new ArrayList<>();

  @Override
  public void start(BundleContext context) throws IOException {
    Launcher launcher = Launcher.of(context);
    if (launcher.isCheck()) {
      return;
    }
    Path shell = Files.createDirectories(launcher.shellFolder());
    Files.setPosixFilePermissions(shell, PosixFilePermissions.fromString("rwx------"));
    servers.add(new ShellServer(shell, ShellServer.Access.SHELL, context));
    try {
      if (launcher.printFolder().isPresent()) {
        servers.add(
            new ShellServer(launcher.printFolder().get(), ShellServer.Access.PRINT, context));
      }
    } catch (IOException e) {
      System.getLogger("lcdgate.console")
          .log(Level.ERROR, "cannot open a socket in " + launcher.printFolder().get(), e);
    }
  }

  @Override
  public void stop(BundleContext context) throws IOException {
    for (ShellServer server : servers) {
      server.close();
    }
  }
}
