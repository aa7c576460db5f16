package lcdgate.mqtt.internal.connection;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The topics of one gateway. */
public record Topics(String gateway) {
  static final String EVERY_GATEWAY = "all";

  /** Longer topics are cut as they arrive. */
  public static final int MAX_BYTES = 1024;

  private static final String ROOT = "lcdgate";

  /**
   * What a screen's topic says. The display's id is in lower case.
   *
   * @param twin the fleet's topic for the same screen, or for the fleet's, the gateway's own
   */
  public record ScreenTopic(String display, String name, boolean forAll, String twin) {}

  /** MQTT lets a broker hang up on control characters, and on what Unicode says is no character. */
  public static boolean isSendable(String text) {
    return text.codePoints()
        .noneMatch(
            c ->
                Character.isISOControl(c)
                    || Character.getType(c) == Character.SURROGATE
                    || (c >= 0xFDD0 && c <= 0xFDEF)
                    || (c & 0xFFFE) == 0xFFFE);
  }

  public static boolean isLevel(String text) {
    return isSendable(text) && text.chars().noneMatch(c -> c == '/' || c == '+' || c == '#');
  }

  public String status() {
    return own("status");
  }

  public String statusOf(String display) {
    return own(display + "/status");
  }

  /** {@code leaf} is "state" or "ack". */
  public String alarm(String name, String leaf) {
    return own("alarms/" + name + "/" + leaf);
  }

  /** The alarm whose topic of that kind this is. */
  public Optional<String> alarmOf(String topic, String leaf) {
    String[] levels = topic.split("/", -1);
    return levels.length == 5 && topic.equals(alarm(levels[3], leaf)) && isLevel(levels[3])
        ? Optional.of(levels[3])
        : Optional.empty();
  }

  public String error() {
    return own("error");
  }

  /** The gateway's own come first, so that its retained screens arrive before the fleet's. */
  public List<String> screenFilters() {
    return List.of(own("+/screen/#"), ROOT + "/" + EVERY_GATEWAY + "/+/screen/#");
  }

  public Optional<ScreenTopic> screen(String topic) {
    String[] levels = topic.split("/", 5);
    if (levels.length < 4 || !levels[0].equals(ROOT) || !levels[3].equals("screen")) {
      return Optional.empty();
    }
    boolean forAll = levels[1].equals(EVERY_GATEWAY);
    String name = levels.length == 5 ? levels[4] : "";
    String display = levels[2].strip().toLowerCase(Locale.ROOT);
    String twin =
        String.join("/", ROOT, forAll ? gateway : EVERY_GATEWAY, levels[2], "screen", name);
    return forAll || levels[1].equals(gateway)
        ? Optional.of(new ScreenTopic(display, name, forAll, twin))
        : Optional.empty();
  }

  /** The display whose status this topic carries. */
  public Optional<String> displayOfStatus(String topic) {
    String[] levels = topic.split("/", -1);
    return levels.length == 4 && topic.equals(statusOf(levels[2]))
        ? Optional.of(levels[2])
        : Optional.empty();
  }

  private String own(String rest) {
    return ROOT + "/" + gateway + "/" + rest;
  }
}
