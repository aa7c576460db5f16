package lcdgate.launcher;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.BundleContext;

/** What the launcher tells the bundles. It is a service from before the first bundle starts. */
public interface Launcher {
  static Launcher of(BundleContext context) {
    return context.getService(Objects.requireNonNull(context.getServiceReference(Launcher.class)));
  }

  Path etc();

  Path deploy();

  Path data();

  /** The folder of the shell's socket. */
  Path shellFolder();

  /** The folder for a second socket, which can only print; empty if there is to be none. */
  Optional<Path> printFolder();

  /** True in {@code lcdgate check}, which watches no folder and opens no socket. */
  boolean isCheck();

  /** A time limit that suits a fast processor, made longer if this one was slow to start. */
  Duration scaled(Duration limit);

  /** Returns once every bundle has started, or the launcher has given up waiting for one. */
  void awaitBundles() throws InterruptedException;
}
