package lcdgate.keys.internal;

import java.lang.System.Logger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import lcdgate.api.Display;
import lcdgate.api.Key;
import lcdgate.spi.keys.KeyClaims;
import lcdgate.spi.keys.KeyPorts;
import lcdgate.spi.keys.KeySink;
import lcdgate.support.config.ConfigurationName;
import lcdgate.support.config.LastGood;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.FieldOption;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;

/** Runs a thread that reads the keys of one configuration. */
@Component(configurationPid = KeysSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = KeysSettings.Metatype.class, factory = true)
public final class KeysComponent {
  private static final Logger LOG = System.getLogger(KeysSettings.PID);

  /** A call that hangs in the kernel must not hold up the framework. */
  private static final long STOP_MILLIS = 1_000;

  private final LastGood<KeysSettings> lastGood =
      new LastGood<>(KeysSettings.PID, KeysSettings::read);

  @Reference(policy = ReferencePolicy.DYNAMIC, fieldOption = FieldOption.UPDATE)
  private final List<Display> displays = new CopyOnWriteArrayList<>();

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable KeyPorts ports;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable KeyClaims claims;

  private volatile @Nullable Thread thread;

  /** Unlike a method reference, it is equal to another for the same display. */
  private record DisplaySink(Display display) implements KeySink {
    @Override
    public void press(Key key, Duration heldFor, boolean repeat) {
      display.press(key, heldFor, repeat);
    }
  }

  public KeysComponent() {}

  /** For use outside a framework, with services that never change. */
  public KeysComponent(Display display, KeyPorts ports, KeyClaims claims) {
    displays.add(display);
    this.ports = ports;
    this.claims = claims;
  }

  @Activate
  @Modified
  public void configure(Map<String, Object> properties) {
    lastGood.offer(
        properties,
        wanted -> {
          if (lastGood.inForce().filter(wanted::equals).isEmpty()) {
            stop();
            start(wanted, ConfigurationName.of(properties));
          }
        });
  }

  private void start(KeysSettings settings, String name) {
    // An emulated panel has nothing to read: the page, the shell and tests press its keys.
    if (settings.isEmulated()) {
      return;
    }
    KeyReader reader =
        new KeyReader(
            settings,
            "the keys " + name,
            () -> services(settings.display()),
            (level, line) -> LOG.log(level, "keys-" + name + ": " + line));
    Thread started = new Thread(() -> read(reader), "lcdgate-keys-" + name);
    started.setDaemon(true);
    thread = started;
    started.start();
  }

  private KeyReader.Services services(String id) {
    Display found = displays.stream().filter(one -> one.id().equals(id)).findFirst().orElse(null);
    return new KeyReader.Services(found == null ? null : new DisplaySink(found), ports, claims);
  }

  private void read(KeyReader reader) {
    try (reader) {
      while (Thread.currentThread().equals(thread)) {
        if (!reader.step()) {
          LockSupport.parkNanos(KeyReader.STEP_NANOS);
        }
      }
    }
  }

  @Deactivate
  public void stop() {
    Thread stopped = thread;
    thread = null;
    if (stopped != null) {
      LockSupport.unpark(stopped);
      try {
        stopped.join(STOP_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
