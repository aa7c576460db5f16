package lcdgate.mqtt.internal.connection;

/**
 * What a broker accepts in a message, best first. MQTT 3.1.1 has no way to ask: a broker hangs up
 * on a login whose last will uses a feature that it lacks.
 */
public enum BrokerFeatures {
  ALL(1, true, ""),
  NO_QOS_1(0, true, "QoS 1 (Mosquitto's max_qos 0)"),
  NO_RETAIN(1, false, "retained messages (Mosquitto's retain_available false)"),
  NEITHER(0, false, NO_QOS_1.lacking + " and " + NO_RETAIN.lacking);

  final int qos;
  final boolean retains;
  final String lacking;

  BrokerFeatures(int qos, boolean retains, String lacking) {
    this.qos = qos;
    this.retains = retains;
    this.lacking = lacking;
  }
}
