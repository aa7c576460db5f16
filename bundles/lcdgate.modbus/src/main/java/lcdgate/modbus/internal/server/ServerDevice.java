package lcdgate.modbus.internal.server;

import java.io.IOException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import lcdgate.api.source.Receiver;
import lcdgate.modbus.internal.device.Device;
import lcdgate.modbus.internal.device.DeviceHealth;
import lcdgate.modbus.internal.device.DeviceSettings;
import lcdgate.modbus.internal.device.Endpoint;
import lcdgate.modbus.internal.field.ModbusField;
import org.jspecify.annotations.Nullable;

/** The gateway as a Modbus TCP server. Its thread keeps trying a port that it cannot have yet. */
public final class ServerDevice implements Device {
  private static final long RETRY_MILLIS = 1000;

  private final DeviceHealth health;
  private final RegisterStore store;
  private final Thread thread = new Thread(this::run, "lcdgate-modbus-server");
  private volatile DeviceSettings settings;
  private @Nullable TcpListener listener;
  private long triedAt;

  public ServerDevice(DeviceSettings settings, DeviceHealth health) {
    this.settings = settings;
    this.health = health;
    store = new RegisterStore(settings.order(), System::nanoTime);
    listen();
    thread.setDaemon(true);
    thread.start();
  }

  private void run() {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        if (System.nanoTime() - triedAt >= TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS)) {
          listen();
        }
        serve();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      stopListening();
    }
  }

  private void serve() throws InterruptedException {
    try {
      if (listener != null) {
        listener.serve(RETRY_MILLIS);
        return;
      }
    } catch (IOException | RuntimeException e) {
      stopListening();
      if (!Thread.currentThread().isInterrupted()) {
        health.down("the server failed: " + e);
      }
    }
    Thread.sleep(RETRY_MILLIS);
  }

  /** After an edit, the old port stays open until the new one is. */
  private void listen() {
    triedAt = System.nanoTime();
    Endpoint.Tcp wanted = (Endpoint.Tcp) settings.endpoint();
    if (listener == null || !listener.endpoint().equals(wanted)) {
      if (listener != null && listener.endpoint().port() == wanted.port()) {
        stopListening();
      }
      try {
        TcpListener opened = new TcpListener(wanted, new RequestHandler(store, health));
        stopListening();
        listener = opened;
      } catch (IOException e) {
        health.down("cannot listen on " + wanted + ": " + explain(e));
        return;
      }
    }
    health.up("listening on " + wanted);
  }

  private static String explain(IOException failure) {
    String cause =
        failure instanceof UnknownHostException
            ? "bind is no known address"
            : String.valueOf(failure.getMessage());
    return cause.contains("Permission denied")
        ? "a port below 1024 needs CAP_NET_BIND_SERVICE (see the manual, or choose another port)"
        : cause;
  }

  private void stopListening() {
    if (listener != null) {
      listener.close();
    }
    listener = null;
  }

  @Override
  public void watch(List<ModbusField> fields, Receiver receiver) {
    store.watch(fields, receiver);
  }

  @Override
  public void write(ModbusField field, int[] content) {
    store.write(field.span(), content, field.mask(settings.order()));
  }

  @Override
  public DeviceSettings settings() {
    return settings;
  }

  /** The registers stay, since a PLC may write some of them only once. */
  @Override
  public boolean adopt(DeviceSettings edited) {
    if (edited.server()) {
      settings = edited;
      store.useOrder(edited.order());
    }
    return edited.server();
  }

  @Override
  public void close() {
    store.watch(List.of(), null);
    thread.interrupt();
    try {
      thread.join(RETRY_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
