package lcdgate.gateway.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Polls the folders. Unlike inotify, that also sees a link's target change, a folder being
 * replaced, and network file systems.
 */
final class Watcher {
  private static final Logger LOG = System.getLogger("lcdgate.gateway");
  private static final long POLL_MILLIS = 400;
  private static final long SETTLE_MILLIS = 100;

  /** A glance misses a change of permissions, and a copy that keeps the old time. */
  private static final int GLANCES_PER_LOOK = 8;

  private final EtcFolder etc;
  private final DeployFolder deploy;
  private final LastLevel lastLevel;
  private final StrandedBundles stranded;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread = new Thread(this::watch, "lcdgate-etc");
  private Map<Path, Object> previous = Map.of();
  private boolean settling;
  private int restless;
  private long lastGlance;
  private int glances;

  Watcher(EtcFolder etc, DeployFolder deploy, LastLevel lastLevel, StrandedBundles stranded) {
    this.stranded = stranded;
    this.lastLevel = lastLevel;
    this.etc = etc;
    this.deploy = deploy;
    thread.setDaemon(true);
    thread.start();
  }

  private void watch() {
    try {
      while (!closed.await(settling ? SETTLE_MILLIS : POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        try {
          stranded.poll();
          if (isWorthALook()) {
            look();
          }
        } catch (RuntimeException e) {
          LOG.log(Level.ERROR, "cannot apply the configuration", e);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isWorthALook() {
    long glance = 31 * etc.glance() + deploy.glance();
    boolean worthIt = settling || glance != lastGlance || ++glances >= GLANCES_PER_LOOK;
    lastGlance = glance;
    glances = worthIt ? 0 : glances;
    return worthIt;
  }

  private void look() {
    Map<Path, Object> stamps = etc.look();
    // One file that is rewritten all the time must not hold up the others for good.
    boolean due = !etc.isApplied(stamps);
    settling = due && !(settling && stamps.equals(previous)) && ++restless <= 5;
    previous = stamps;
    if (!settling) {
      restless = 0;
      if (due) {
        etc.apply(stamps);
        lastLevel.startIfConfigured();
      }
    }
    deploy.look();
  }

  void close() {
    closed.countDown();
    try {
      thread.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
