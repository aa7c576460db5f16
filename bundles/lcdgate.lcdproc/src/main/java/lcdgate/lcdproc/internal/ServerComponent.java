package lcdgate.lcdproc.internal;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import lcdgate.api.Display;
import lcdgate.api.config.Settings;
import lcdgate.lcdproc.internal.net.LcdprocServer;
import lcdgate.lcdproc.internal.net.ListeningSocket;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Runs a server for one configuration, and hands it its display as that comes and goes. */
@Component(configurationPid = ServerSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = ServerComponent.Metatype.class, factory = true)
public final class ServerComponent {
  private static final Logger LOG = System.getLogger(ServerComponent.class.getName());

  private final LongSupplier clock;
  private final List<Display> displays = new ArrayList<>();
  private @Nullable ServerSettings inForce;
  private @Nullable LcdprocServer server;

  public ServerComponent() {
    this(System::nanoTime);
  }

  /** A server on another monotonic clock, in nanoseconds, than the machine's. */
  ServerComponent(LongSupplier clock) {
    this.clock = clock;
  }

  @ObjectClassDefinition(
      name = "lcdgate LCDproc server",
      description = "Lets LCDproc clients use one display")
  @interface Metatype {
    @AttributeDefinition(description = "The id of the display that clients draw on")
    String display();

    @AttributeDefinition(description = "The TCP port", min = "1", max = "65535", required = false)
    int port() default ServerSettings.USUAL_PORT;

    @AttributeDefinition(
        description = "The IP address to listen on. The protocol has no authentication.",
        required = false)
    String bind() default "127.0.0.1";

    @AttributeDefinition(description = "The character set of clients' text", required = false)
    String charset() default "ISO-8859-1";
  }

  @Activate
  @Modified
  public synchronized void configure(Map<String, Object> properties) throws IOException {
    String pid = String.valueOf(properties.get(Constants.SERVICE_PID));
    String name = pid.contains("~") ? "lcdproc-" + pid.substring(pid.indexOf('~') + 1) : "lcdproc";
    Settings settings = Settings.of(properties);
    ServerSettings wanted = ServerSettings.read(settings);
    refuseUnusable(wanted.address(), settings);
    if (!settings.problems().isEmpty()) {
      String outcome = server == null ? "not started" : "keeping the last good configuration";
      LOG.log(
          Level.ERROR, () -> name + ": " + outcome + ": " + String.join("; ", settings.problems()));
      return;
    }
    if (inForce == null || !inForce.address().equals(wanted.address())) {
      stop();
      server = new LcdprocServer(name, wanted.address(), clock);
    }
    inForce = wanted;
    connect();
  }

  /** A server that works is not given up for an address on which it could not listen. */
  private void refuseUnusable(InetSocketAddress wanted, Settings settings) {
    if (server == null
        || inForce == null
        || !server.isListening()
        || !settings.problems().isEmpty()) {
      return;
    }
    // If only bind has changed, the port is held by this server: try the new address on any port.
    boolean samePort = wanted.getPort() == inForce.address().getPort();
    ListeningSocket.obstacle(samePort ? new InetSocketAddress(wanted.getAddress(), 0) : wanted)
        .ifPresent(
            cause ->
                settings.problem(
                    samePort ? "bind" : "port",
                    "cannot listen on " + ListeningSocket.describe(wanted) + ": " + cause));
  }

  @Deactivate
  public synchronized void stop() {
    if (server != null) {
      server.close();
    }
    server = null;
    inForce = null;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public synchronized void addDisplay(Display display) {
    displays.add(0, display);
    connect();
  }

  public synchronized void removeDisplay(Display display) {
    displays.remove(display);
    connect();
  }

  private void connect() {
    if (server != null && inForce != null) {
      String id = inForce.display();
      Display display = displays.stream().filter(d -> d.id().equals(id)).findFirst().orElse(null);
      server.serve(id, display, inForce.charset());
    }
  }
}
