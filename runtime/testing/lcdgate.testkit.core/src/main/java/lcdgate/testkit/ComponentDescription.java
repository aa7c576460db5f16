package lcdgate.testkit;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What the kit needs from the XML that bnd writes for a Declarative Services component. */
record ComponentDescription(
    String implementation, List<String> services, Map<String, List<String>> properties) {

  static ComponentDescription parse(byte[] xml) throws IOException {
    Document document;
    try {
      document =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(xml));
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("a component's description cannot be read", e);
    }
    Map<String, List<String>> properties = new HashMap<>();
    for (Element property : elements(document, "property")) {
      String values =
          property.hasAttribute("value")
              ? property.getAttribute("value")
              : property.getTextContent();
      properties.put(
          property.getAttribute("name"), values.strip().lines().map(String::strip).toList());
    }
    return new ComponentDescription(
        elements(document, "implementation").get(0).getAttribute("class"),
        elements(document, "provide").stream().map(it -> it.getAttribute("interface")).toList(),
        properties);
  }

  List<String> property(String name) {
    return properties.getOrDefault(name, List.of());
  }

  /** Empty if it is no such service, or if its constructor needs what only a framework gives. */
  <T> Optional<T> instantiate(Class<T> type) {
    try {
      return services.contains(type.getName())
          ? Optional.of(
              Class.forName(implementation).asSubclass(type).getConstructor().newInstance())
          : Optional.empty();
    } catch (NoSuchMethodException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(implementation + " cannot be made", e);
    }
  }

  private static List<Element> elements(Document document, String name) {
    NodeList nodes = document.getElementsByTagName(name);
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      elements.add((Element) nodes.item(i));
    }
    return elements;
  }
}
