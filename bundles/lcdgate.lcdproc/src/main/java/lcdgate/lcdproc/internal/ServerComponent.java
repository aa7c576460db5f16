package lcdgate.lcdproc.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import lcdgate.api.Display;
import lcdgate.lcdproc.internal.net.LcdprocServer;
import lcdgate.lcdproc.internal.net.ListeningSocket;
import lcdgate.support.config.ConfigurationName;
import lcdgate.support.config.LastGood;
import lcdgate.support.menu.Menus;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;

/** Runs a server for one configuration, and hands it its display as that comes and goes. */
@Component(configurationPid = ServerSettings.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = ServerSettings.Metatype.class, factory = true)
public final class ServerComponent {
  private final LastGood<ServerSettings> lastGood =
      new LastGood<>(ServerSettings.PID, ServerSettings::read);
  private final LongSupplier clock;
  private final List<Display> displays = new ArrayList<>();
  private @Nullable Menus menus;
  private @Nullable LcdprocServer server;

  public ServerComponent() {
    this(System::nanoTime);
  }

  /** A server on another monotonic clock, in nanoseconds, than the machine's. */
  ServerComponent(LongSupplier clock) {
    this.clock = clock;
  }

  @Activate
  @Modified
  public synchronized void configure(Map<String, Object> properties) {
    String name = ConfigurationName.label(ServerSettings.PID, properties);
    if (lastGood.offer(properties, wanted -> listenOn(wanted.address(), name))) {
      connect();
    }
  }

  /** A server that works is not given up for an address on which it could not listen. */
  private void listenOn(InetSocketAddress wanted, String name) throws IOException {
    InetSocketAddress old = lastGood.inForce().map(ServerSettings::address).orElse(wanted);
    if (server != null && wanted.equals(old)) {
      return;
    }
    if (server != null && server.isListening()) {
      // If only bind has changed, this server holds the port: try the new address on any port.
      boolean samePort = wanted.getPort() == old.getPort();
      Optional<String> cause =
          ListeningSocket.obstacle(
              samePort ? new InetSocketAddress(wanted.getAddress(), 0) : wanted);
      if (cause.isPresent()) {
        throw new IOException(
            "%s: cannot listen on %s: %s"
                .formatted(
                    samePort ? "bind" : "port", ListeningSocket.describe(wanted), cause.get()));
      }
    }
    stop();
    server = new LcdprocServer(name, wanted, clock);
  }

  @Deactivate
  public synchronized void stop() {
    if (server != null) {
      server.close();
    }
    server = null;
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

  /** Optional, so that clients stay connected while the engine's bundle is stopped. */
  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  public synchronized void setMenus(Menus engine) {
    menus = engine;
    connect();
  }

  public synchronized void unsetMenus(Menus engine) {
    if (engine.equals(menus)) {
      menus = null;
      connect();
    }
  }

  private void connect() {
    ServerSettings inForce = lastGood.inForce().orElse(null);
    if (server != null && inForce != null) {
      String id = inForce.display();
      Display display = displays.stream().filter(d -> d.id().equals(id)).findFirst().orElse(null);
      server.serve(id, display, menus, inForce.charset());
    }
  }
}
