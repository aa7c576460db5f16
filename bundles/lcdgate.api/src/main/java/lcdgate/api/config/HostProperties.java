package lcdgate.api.config;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Undoes what OSGi hosts do to a configuration on its way from the user. */
final class HostProperties {
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(service|component|felix|kura|lcdgate|org\\.apache\\.karaf|osgi\\.ds)\\..*|[.:].*");

  private HostProperties() {}

  /** Each value as text, under its key in lower case. */
  static Map<String, String> asText(Map<String, ?> properties) {
    boolean fromFileInstall = properties.containsKey("felix.fileinstall.filename");
    Map<String, String> texts = new TreeMap<>();
    properties.forEach(
        (key, value) ->
            texts.put(
                (fromFileInstall ? asUtf8(key) : key).strip().toLowerCase(Locale.ROOT),
                fromFileInstall ? asUtf8(asText(value)) : asText(value)));
    return texts;
  }

  /** Whether the host added this key for itself. */
  static boolean isBookkeeping(String key) {
    return BOOKKEEPING.matcher(key).matches();
  }

  /** Whether this tells Declarative Services which service to bind, as Kura's forms do. */
  static boolean isReferenceProperty(String key, String value) {
    return (key.endsWith(".target") && value.startsWith("("))
        || key.endsWith(".cardinality.minimum");
  }

  /** File Install reads every file as ISO 8859-1, which turns the UTF-8 of ü into Ã¼. */
  private static String asUtf8(String text) {
    if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)) {
      return text;
    }
    try {
      ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1));
      return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString().replace("\ufeff", "");
    } catch (CharacterCodingException reallyLatin1) {
      return text;
    }
  }

  private static String asText(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(String::valueOf).collect(Collectors.joining(","));
    } else if (value != null && value.getClass().isArray()) {
      return asText(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList());
    }
    return Objects.toString(value, "");
  }
}
