package lcdgate.mqtt.internal.connection;

import java.io.EOFException;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.UnknownHostException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLException;
import lcdgate.api.config.Names;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Logs what becomes of the connection: a line for each change, and none for each retry. */
public final class ConnectionLog {
  private static final Logger LOG = System.getLogger(ConnectionLog.class.getName());

  /** This many connections in a row that did not last are a fault of their own. */
  private static final int FLAPPING = 3;

  private static final int MOST_SHORTCOMINGS = 512;

  private final MqttSettings settings;
  private final Set<String> reported = new HashSet<>();
  private final Set<String> shortcomings = new HashSet<>();
  private int briefConnections;
  private final AtomicLong failures = new AtomicLong();
  private volatile Optional<String> lastFailure = Optional.empty();

  public ConnectionLog(MqttSettings settings) {
    this.settings = settings;
  }

  public void connected() {
    if (briefConnections < FLAPPING) {
      reported.clear();
      LOG.log(Level.INFO, () -> "mqtt: connected to " + settings);
    }
  }

  public void lasted() {
    boolean wasSilent = briefConnections >= FLAPPING;
    briefConnections = 0;
    if (wasSilent) {
      connected();
    }
  }

  public void lost(Throwable cause, boolean lasted) {
    briefConnections += lasted ? 0 : 1;
    if (briefConnections < FLAPPING) {
      warn("lost " + settings.url() + ": " + explain(cause));
    } else {
      warn(
          "%s keeps dropping the connection (does another client have the id %s?)"
              .formatted(settings.url(), Names.quote(settings.clientId())));
    }
  }

  public void failed(Throwable cause) {
    warn("cannot connect to " + settings.url() + ": " + explain(cause) + hint(cause));
  }

  public void lacks(BrokerFeatures features) {
    if (features != BrokerFeatures.ALL) {
      warnOnce("the broker does not accept " + features.lacking + ": going on without");
    }
  }

  public void subscriptionRefused(String filter) {
    warnOnce("the broker refuses a subscription to '" + filter + "': check its access rules");
  }

  public void statusNotReturned(String topic) {
    warnOnce(
        "the broker does not return the gateway's own status: give it the rights to write and to"
            + " read '"
            + topic
            + "'. Until then, a broker that loses its retained messages clears their screens");
  }

  /** These stay true from one connection to the next. Paho's thread calls this too. */
  private synchronized void warnOnce(String shortcoming) {
    if (shortcomings.size() < MOST_SHORTCOMINGS && shortcomings.add(shortcoming)) {
      LOG.log(Level.WARNING, () -> "mqtt: " + shortcoming);
    }
  }

  public static boolean hungUpOnLogin(Throwable cause) {
    return cause instanceof MqttException && cause.getCause() instanceof IOException;
  }

  /** A broker that expects other TLS settings just hangs up on the login, and gives no reason. */
  private String hint(Throwable cause) {
    if (!hungUpOnLogin(cause)) {
      return "";
    } else if (!settings.url().tls()) {
      return " (does this port need ssl://?)";
    }
    return settings.certificate() == null
        ? " (does the broker want a tls.certificate?)"
        : " (does the broker trust tls.certificate?)";
  }

  public long failures() {
    return failures.get();
  }

  public Optional<String> lastFailure() {
    return lastFailure;
  }

  private void warn(String problem) {
    failures.incrementAndGet();
    lastFailure = Optional.of(problem);
    // Numbers aside, as some causes carry the time or a port; that also bounds the set.
    if (reported.add(problem.replaceAll("\\d", ""))) {
      LOG.log(Level.WARNING, () -> "mqtt: " + problem + ". Retrying.");
    }
  }

  private String explain(Throwable cause) {
    Throwable root = cause;
    boolean tls = false;
    for (Throwable each = cause; each != null; each = each.getCause()) {
      root = each;
      tls |= each instanceof SSLException;
    }
    Throwable told =
        cause instanceof MqttException && cause.getCause() != null ? cause.getCause() : cause;
    String message =
        Objects.toString(told.getMessage(), told.toString()).replaceAll("\\p{Cc}", " ");
    if (root instanceof MqttException refusal) {
      return switch (refusal.getReasonCode()) {
        case MqttException.REASON_CODE_FAILED_AUTHENTICATION,
            MqttException.REASON_CODE_NOT_AUTHORIZED ->
            "not authorized: check username, password and client certificate";
        case MqttException.REASON_CODE_CLIENT_TIMEOUT, MqttException.REASON_CODE_WRITE_TIMEOUT ->
            "the broker does not answer";
        default -> message;
      };
    } else if (root instanceof UnknownHostException) {
      return "the host name is unknown";
    } else if (root instanceof CertPathBuilderException) {
      return "TLS: the broker's certificate is not signed by a trusted authority: check tls.ca";
    } else if (root instanceof CertificateNotYetValidException
        || root instanceof CertificateExpiredException) {
      return "TLS: a certificate is not valid at this time (is the clock set?): "
          + root.getMessage();
    } else if (tls) {
      return "TLS: " + message;
    }
    return root instanceof EOFException ? "the broker closed the connection" : message;
  }
}
