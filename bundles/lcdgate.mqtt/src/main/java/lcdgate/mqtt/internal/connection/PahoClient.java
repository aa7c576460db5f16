package lcdgate.mqtt.internal.connection;

import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** One connection, with a Paho client of its own, so that no state of a broken one lives on. */
public final class PahoClient implements Broker {
  private static final Logger LOG = System.getLogger(PahoClient.class.getName());
  private static final String THREAD_NAME = "lcdgate-mqtt-io";

  /** Paho wants an address, but never connects to it: it is handed a connected socket. */
  private static final String UNUSED_ADDRESS = "tcp://127.0.0.1:1";

  /** Paho's reader, writer and dispatcher, and one for connecting and pings. */
  private static final int THREADS = 4;

  private static final int MAX_UNACKNOWLEDGED = 1024;
  private static final int SUBSCRIPTION_REFUSED = 0x80;
  private static final int FAREWELL_MILLIS = 500;
  private static final int WRITE_MILLIS = 5000;
  private static final String OFFLINE = "offline";

  private final MqttSettings settings;
  private final BrokerFeatures features;
  private final String statusTopic;
  private final GuardedSocket socket;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final ScheduledThreadPoolExecutor pool =
      new ScheduledThreadPoolExecutor(THREADS, this::newThread);
  private final MqttAsyncClient client;
  private final CompletableFuture<Throwable> lost = new CompletableFuture<>();

  public PahoClient(MqttSettings settings, BrokerFeatures features, GuardedSocket socket)
      throws MqttException {
    this.features = features;
    this.settings = settings;
    this.socket = socket;
    statusTopic = new Topics(settings.gateway()).status();
    pool.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    // Paho's usual ping timer follows the wall clock, which a gateway sets late.
    client =
        new MqttAsyncClient(
            UNUSED_ADDRESS,
            settings.clientId(),
            new MemoryPersistence(),
            new ScheduledExecutorPingSender(pool),
            pool);
  }

  private Thread newThread(Runnable task) {
    Thread thread = new Thread(task, THREAD_NAME);
    thread.setDaemon(true);
    threads.add(thread);
    return thread;
  }

  /** Logs in, which blocks, and then passes each message to {@code receiver}. */
  public void open(Consumer<Message> receiver) throws MqttException {
    client.setCallback(new Callback(receiver));
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setSocketFactory(socket.factory());
    options.setKeepAliveInterval((int) settings.keepAlive().toSeconds());
    options.setMaxInflight(MAX_UNACKNOWLEDGED);
    options.setWill(
        statusTopic, OFFLINE.getBytes(StandardCharsets.UTF_8), features.qos, features.retains);
    if (!settings.username().isEmpty()) {
      options.setUserName(settings.username());
    }
    if (!settings.password().isEmpty()) {
      options.setPassword(settings.password().toCharArray());
    }
    client.connect(options).waitForCompletion(SocketOpener.TIMEOUT_MILLIS);
    // Paho has renamed them.
    threads.forEach(thread -> thread.setName(THREAD_NAME));
  }

  /** Completes with the cause when the connection breaks. */
  public CompletableFuture<Throwable> lost() {
    return lost;
  }

  public long lastHeardAt() {
    return socket.getInputStream().lastPacketAt();
  }

  /**
   * At QoS 0. A clean session gains nothing from more, and a broker drops the end of a burst once
   * too many messages wait for their acknowledgement.
   */
  @Override
  public void subscribe(String filter, Consumer<Boolean> granted) {
    request(
        () ->
            client.subscribe(
                PacketGuard.guarded(filter), 0, null, new SubscriptionWatcher(granted)));
  }

  @Override
  public void unsubscribe(String filter) {
    request(() -> client.unsubscribe(PacketGuard.guarded(filter)));
  }

  @Override
  public void publish(String topic, String payload, boolean retained) {
    request(() -> send(topic, payload, retained));
  }

  @Override
  public void publishAndWait(String topic, String payload) throws IOException {
    // Otherwise TCP could deliver the message minutes later, when the network returns.
    socket.dropUnsentOnClose(true);
    try {
      send(topic, payload, false).waitForCompletion(WRITE_MILLIS);
      socket.dropUnsentOnClose(false);
    } catch (MqttException e) {
      socket.close();
      throw new IOException("not confirmed by the broker", e);
    }
  }

  private IMqttToken send(String topic, String payload, boolean retained) throws MqttException {
    return client.publish(
        PacketGuard.guarded(topic),
        payload.getBytes(StandardCharsets.UTF_8),
        features.qos,
        retained && features.retains);
  }

  private interface Request {
    IMqttToken send() throws MqttException;
  }

  /** A request that cannot be sent ends the connection; the next one says everything anew. */
  private void request(Request request) {
    try {
      request.send();
    } catch (MqttException e) {
      lost.complete(e);
    }
  }

  /** Says goodbye, briefly. If that fails, the broker publishes the will to the same effect. */
  public void leave() {
    try {
      send(statusTopic, OFFLINE, true).waitForCompletion(FAREWELL_MILLIS);
      client.disconnect(0).waitForCompletion(FAREWELL_MILLIS);
    } catch (MqttException e) {
      LOG.log(Level.DEBUG, "The broker did not hear the goodbye", e);
    }
  }

  /** Waits for Paho's threads, which end by themselves once the socket is closed. */
  public void awaitEnd() throws InterruptedException {
    pool.shutdown();
    if (!pool.awaitTermination(2, TimeUnit.SECONDS)) {
      pool.shutdownNow();
    }
  }

  private final class Callback implements MqttCallback {
    private final Consumer<Message> receiver;

    Callback(Consumer<Message> receiver) {
      this.receiver = receiver;
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {
      receiver.accept(
          new Message(PacketGuard.topic(topic), message.getPayload(), message.isRetained()));
    }

    @Override
    public void connectionLost(Throwable cause) {
      lost.complete(cause);
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }

  private record SubscriptionWatcher(Consumer<Boolean> granted) implements IMqttActionListener {
    @Override
    public void onSuccess(IMqttToken token) {
      int[] qos = token.getGrantedQos();
      granted.accept(qos.length == 0 || qos[0] != SUBSCRIPTION_REFUSED);
    }

    @Override
    public void onFailure(IMqttToken token, Throwable cause) {
      // It fails only with the connection, whose loss is reported with the better cause.
    }
  }
}
