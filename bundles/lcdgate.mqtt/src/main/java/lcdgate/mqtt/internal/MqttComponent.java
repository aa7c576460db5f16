package lcdgate.mqtt.internal;

import java.util.Map;
import java.util.Optional;
import lcdgate.api.alarm.Alarms;
import lcdgate.api.config.Settings;
import lcdgate.api.source.host.SourceHealth;
import lcdgate.mqtt.internal.connection.MqttSettings;
import lcdgate.mqtt.internal.screens.ScreenReceiver;
import lcdgate.mqtt.internal.values.TopicValues;
import lcdgate.support.config.LastGood;
import lcdgate.support.frontend.Noticeboard;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.metatype.annotations.Designate;

/** Keeps the connection to the broker that the configuration names. */
@Component(configurationPid = MqttSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Capability(
    namespace = "osgi.service",
    attribute = "objectClass:List<String>=\"lcdgate.api.source.host.SourceHealth\"",
    uses = SourceHealth.class)
@Designate(ocd = MqttSettings.Metatype.class)
public final class MqttComponent {
  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable Alarms alarms;

  private final Noticeboard board;
  private final TopicValues values;
  private ScreenReceiver screens;
  private final LastGood<MqttSettings> settings = new LastGood<>(MqttSettings.PID, this::read);
  private volatile @Nullable Reconnector reconnector;
  private @Nullable ServiceRegistration<SourceHealth> health;

  @Activate
  public MqttComponent(@Reference Noticeboard board, @Reference TopicValues values) {
    this.values = values;
    this.board = board;
    screens = new ScreenReceiver(board);
  }

  @Activate
  synchronized void activate(BundleContext context, Map<String, Object> properties) {
    configure(properties);
    // By hand: a component's own service would carry the password among its properties.
    health = context.registerService(SourceHealth.class, this::report, null);
  }

  @Modified
  public synchronized void configure(Map<String, Object> properties) {
    settings.offer(properties, this::connect);
  }

  private MqttSettings read(Settings given) {
    MqttSettings wanted = MqttSettings.read(given);
    // At the start there is nothing to lose, and each retry looks for the files again.
    if (reconnector != null) {
      wanted.checkTlsFiles(given);
    }
    return wanted;
  }

  private void connect(MqttSettings wanted) {
    MqttSettings before = settings.inForce().orElse(wanted);
    if (reconnector != null && before.equals(wanted)) {
      return;
    }
    stop();
    if (!before.toString().equals(wanted.toString())) {
      // What is known of one broker's retained messages says nothing of another's.
      screens.handOver();
      screens = new ScreenReceiver(board);
    }
    values.configured(wanted.writable());
    reconnector =
        new Reconnector(wanted, board, screens, values, () -> Optional.ofNullable(alarms));
  }

  @Deactivate
  synchronized void deactivate() {
    if (health != null) {
      health.unregister();
    }
    stop();
    values.unconfigured();
    screens.handOver();
  }

  synchronized void stop() {
    if (reconnector != null) {
      reconnector.close();
    }
    reconnector = null;
  }

  SourceHealth.Report report() {
    Reconnector running = reconnector;
    return running != null
        ? running.report()
        : new SourceHealth.Report(
            "mqtt", "", false, Map.of(), Optional.of("no valid configuration is in force"));
  }
}
