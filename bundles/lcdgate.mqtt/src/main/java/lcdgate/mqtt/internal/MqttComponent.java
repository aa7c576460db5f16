package lcdgate.mqtt.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Hashtable;
import java.util.Map;
import lcdgate.api.config.Settings;
import lcdgate.api.source.ValueSource;
import lcdgate.mqtt.internal.connection.MqttSettings;
import lcdgate.mqtt.internal.screens.ScreenReceiver;
import lcdgate.mqtt.internal.values.TopicValues;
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
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Keeps the connection to the broker, and gives pages their {@code mqtt} values. */
@Component(configurationPid = MqttSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Capability(
    namespace = "osgi.service",
    attribute = "objectClass:List<String>=\"lcdgate.api.source.ValueSource\"",
    uses = ValueSource.class)
@Designate(ocd = MqttComponent.Metatype.class)
public final class MqttComponent {
  private static final Logger LOG = System.getLogger(MqttComponent.class.getName());

  private final Noticeboard board;
  private final TopicValues values = new TopicValues(System::nanoTime);
  private ScreenReceiver screens;
  private @Nullable MqttSettings inForce;
  private @Nullable Reconnector reconnector;
  private @Nullable ServiceRegistration<ValueSource> source;

  @ObjectClassDefinition(name = "lcdgate MQTT", description = "ScreenReceiver and status over MQTT")
  @interface Metatype {
    @AttributeDefinition(description = "The broker: tcp://HOST:1883, or ssl://HOST:8883 for TLS")
    String url();

    @AttributeDefinition(
        description = "This gateway's name in topics; the host name if unset",
        required = false)
    String gateway();

    @AttributeDefinition(description = "The user name at the broker", required = false)
    String username();

    @AttributeDefinition(
        description = "Its password",
        type = AttributeType.PASSWORD,
        required = false)
    String password();

    @AttributeDefinition(
        description = "The MQTT client id; lcdgate-GATEWAY if unset",
        required = false)
    String client_id();

    @AttributeDefinition(
        description = "How long the connection may be silent before a ping",
        required = false)
    String keepalive() default "30s";

    @AttributeDefinition(
        description = "A PEM file of the authorities to trust; the JVM's own if unset",
        required = false)
    String tls_ca();

    @AttributeDefinition(description = "A PEM file with the client certificate", required = false)
    String tls_certificate();

    @AttributeDefinition(
        description = "A PEM file with its key, without a pass phrase",
        required = false)
    String tls_key();
  }

  @Activate
  public MqttComponent(@Reference Noticeboard board) {
    this.board = board;
    screens = new ScreenReceiver(board);
  }

  @Activate
  @SuppressWarnings("JdkObsolete") // OSGi asks for a Dictionary.
  synchronized void activate(BundleContext context, Map<String, Object> properties) {
    configure(properties);
    // By hand: a component's own service would carry the password among its properties.
    source =
        context.registerService(
            ValueSource.class, values, new Hashtable<>(Map.of(ValueSource.PREFIX, "mqtt")));
  }

  @Modified
  synchronized void configure(Map<String, Object> properties) {
    Settings settings = Settings.of(properties);
    MqttSettings wanted = MqttSettings.read(settings);
    MqttSettings before = inForce;
    if (before != null) {
      // At the start there is nothing to lose, and each retry looks for the files again.
      wanted.checkTlsFiles(settings);
    }
    if (!settings.problems().isEmpty()) {
      String outcome = before == null ? "not started" : "keeping the last good configuration";
      LOG.log(
          Level.ERROR, () -> "mqtt: " + outcome + ": " + String.join("; ", settings.problems()));
    } else if (!wanted.equals(before)) {
      stop();
      if (before != null && !before.toString().equals(wanted.toString())) {
        // What is known of one broker's retained messages says nothing of another's.
        screens.handOver();
        screens = new ScreenReceiver(board);
      }
      inForce = wanted;
      reconnector = new Reconnector(wanted, board, screens, values);
    }
  }

  @Deactivate
  synchronized void deactivate() {
    if (source != null) {
      source.unregister();
    }
    stop();
    screens.handOver();
  }

  synchronized void stop() {
    if (reconnector != null) {
      reconnector.close();
    }
    reconnector = null;
    inForce = null;
  }

  ValueSource values() {
    return values;
  }
}
