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

  /** One file that is rewritten all the time must not hold up the others for good. */
  private static final int MOST_SETTLING_PAUSES = 5;

  /** The cheap digest misses a change of permissions, and a copy that keeps the old time. */
  private static final int POLLS_PER_FULL_LOOK = 8;

  private final EtcFolder etc;
  private final DeployFolder deploy;
  private final StrandedBundles stranded;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread = new Thread(this::watch, "lcdgate-etc");

  Watcher(EtcFolder etc, DeployFolder deploy, StrandedBundles stranded) {
    this.etc = etc;
    this.deploy = deploy;
    this.stranded = stranded;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  private void watch() {
    long applied = 0;
    try {
      for (long polls = 0; !closed.await(POLL_MILLIS, TimeUnit.MILLISECONDS); polls++) {
        try {
          stranded.poll();
          synchronized (this) {
            long digest = etc.digest();
            if (digest != applied || polls % POLLS_PER_FULL_LOOK == 0) {
              applied = digest;
              applyEtc();
            }
            deploy.poll();
          }
        } catch (RuntimeException e) {
          LOG.log(Level.ERROR, "cannot apply the configuration", e);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Applies the folders now. Returns how many configurations {@code etc/} has changed so far. */
  synchronized long catchUp() throws InterruptedException {
    applyEtc();
    deploy.poll();
    return etc.changes();
  }

  /** Waits until the files have stopped changing, so that none is read half-written. */
  private void applyEtc() throws InterruptedException {
    Map<Path, Object> stamps = etc.look();
    if (etc.isApplied(stamps)) {
      return;
    }
    Map<Path, Object> before = null;
    for (int i = 0; i < MOST_SETTLING_PAUSES && !stamps.equals(before); i++) {
      Thread.sleep(SETTLE_MILLIS);
      before = stamps;
      stamps = etc.look();
    }
    etc.apply(stamps);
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
