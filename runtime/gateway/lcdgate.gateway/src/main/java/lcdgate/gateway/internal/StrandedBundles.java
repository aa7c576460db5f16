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
 * would leave them until its next start.
 */
final class StrandedBundles implements SynchronousBundleListener {
  private static final Logger LOG = System.getLogger("lcdgate.gateway");

  /** The first poll may fall into the middle of the update or refresh. */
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
        event.getType() == BundleEvent.INSTALLED || event.getType() == BundleEvent.UPDATED;
    pollsToGo.updateAndGet(left -> arrival || left > 0 ? QUIET_POLLS : 0);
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
            && start.isPersistentlyStarted()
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
