package lcdgate.gateway.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.concurrent.atomic.AtomicInteger;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/**
 * Starts again the bundles that should run but could not resolve, after another has arrived. Felix
 * would leave them until its next start. It also starts a stopped console, since nobody could do
 * that without a shell.
 */
final class StrandedBundles implements SynchronousBundleListener {
  private static final Logger LOG = System.getLogger("lcdgate.gateway");

  /** How many polls must pass without a bundle event, so that an update or refresh is over. */
  private static final int QUIET_POLLS = 2;

  private final BundleContext context;
  private final AtomicInteger pollsToGo = new AtomicInteger();

  StrandedBundles(BundleContext context) {
    this.context = context;
    context.addBundleListener(this);
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    boolean arrival =
        event.getType() == BundleEvent.INSTALLED
            || event.getType() == BundleEvent.UPDATED
            || (event.getType() == BundleEvent.STOPPED && isConsole(event.getBundle()));
    pollsToGo.updateAndGet(left -> arrival || left > 0 ? QUIET_POLLS : 0);
  }

  private static boolean isConsole(Bundle bundle) {
    return "lcdgate.console".equals(bundle.getSymbolicName());
  }

  void poll() {
    if (pollsToGo.get() == 0 || pollsToGo.decrementAndGet() > 0) {
      return;
    }
    int level = context.getBundle(0).adapt(FrameworkStartLevel.class).getStartLevel();
    for (Bundle bundle : context.getBundles()) {
      try {
        BundleStartLevel start = bundle.adapt(BundleStartLevel.class);
        if ((bundle.getState() & (Bundle.INSTALLED | Bundle.RESOLVED)) != 0
            && (start.isPersistentlyStarted() || isConsole(bundle))
            && start.getStartLevel() <= level) {
          int policy = start.isActivationPolicyUsed() ? Bundle.START_ACTIVATION_POLICY : 0;
          bundle.start(Bundle.START_TRANSIENT | policy);
        }
      } catch (BundleException | IllegalArgumentException | IllegalStateException e) {
        LOG.log(Level.DEBUG, bundle.getSymbolicName() + " still does not start", e);
      }
    }
  }
}
