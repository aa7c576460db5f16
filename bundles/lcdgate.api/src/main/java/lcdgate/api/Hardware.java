package lcdgate.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a display is and how it is wired. Immutable.
 *
 * @param pins each signal of the module, such as {@code rs} or {@code db4}, and where it goes
 * @param elements the drawn parts of a segment glass; empty on any other
 */
public record Hardware(
    ModuleProfile module,
    Geometry geometry,
    String transport,
    String device,
    Map<String, String> pins,
    List<Element> elements) {
  public Hardware {
    pins = Collections.unmodifiableMap(new LinkedHashMap<>(pins));
    elements = List.copyOf(elements);
  }

  /**
   * One part of a segment glass, lit when the dot at ({@code output}, {@code backplane}) is.
   *
   * @param label the word to draw inside the outline, for a named symbol; else empty
   * @param outline a polygon as x, y, x, y and so on, in units of a digit's height, y downwards
   */
  public record Element(
      String name, int output, int backplane, String label, List<Double> outline) {
    public Element {
      outline = List.copyOf(outline);
    }
  }
}
