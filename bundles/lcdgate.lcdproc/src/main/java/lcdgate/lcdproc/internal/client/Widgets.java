package lcdgate.lcdproc.internal.client;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lcdgate.lcdproc.internal.drawing.Shape;
import lcdgate.lcdproc.internal.drawing.Viewport;
import lcdgate.lcdproc.internal.protocol.ClientLimits;
import lcdgate.lcdproc.internal.protocol.Refusal;
import lcdgate.lcdproc.internal.protocol.WidgetType;
import org.jspecify.annotations.Nullable;

/** The widgets of one screen, in the order in which they are drawn. */
public final class Widgets {
  private final Client client;
  private final Map<String, Node> byId = new HashMap<>();
  private final List<Node> outermost = new ArrayList<>();

  private static final class Node {
    final String id;
    final WidgetType type;
    final int depth;
    final List<Node> siblings;
    final List<Node> children = new ArrayList<>();
    @Nullable Shape shape;
    int textBytes;

    Node(String id, WidgetType type, int depth, List<Node> siblings) {
      this.id = id;
      this.type = type;
      this.depth = depth;
      this.siblings = siblings;
    }
  }

  Widgets(Client client) {
    this.client = client;
  }

  public void add(String id, WidgetType type, @Nullable String frameId) {
    Node node = new Node(id, type, 0, outermost);
    if (frameId != null) {
      Node frame = Refusal.unlessFound(byId.get(frameId), "Error finding frame");
      Refusal.unless(frame.type == WidgetType.FRAME, "Error finding frame");
      Refusal.unlessBelow(frame.depth, ClientLimits.FRAME_DEPTH, "levels of frames");
      node = new Node(id, type, frame.depth + 1, frame.children);
    }
    Refusal.unless(!byId.containsKey(id), "Widget already exists");
    Refusal.unlessBelow(byId.size(), ClientLimits.WIDGETS_PER_SCREEN, "widgets on a screen");
    client.hold(Client.costOf(id));
    byId.put(id, node);
    node.siblings.add(node);
  }

  public void set(String id, List<String> values) {
    Node node = Refusal.unlessFound(byId.get(id), "Unknown widget id");
    Shape shape = node.type.read(values, client.port()::decode);
    int textBytes = Character.BYTES * values.get(values.size() - 1).length();
    client.hold(textBytes - node.textBytes);
    node.textBytes = textBytes;
    node.shape = shape;
  }

  public void delete(String id) {
    Node node = Refusal.unlessFound(byId.get(id), "Invalid widget id");
    node.siblings.remove(node);
    forget(node);
  }

  public void clear() {
    outermost.forEach(this::forget);
    outermost.clear();
  }

  private void forget(Node node) {
    byId.remove(node.id);
    client.hold(-Client.costOf(node.id) - node.textBytes);
    node.children.forEach(this::forget);
  }

  boolean isBlank() {
    return byId.values().stream().allMatch(node -> node.shape == null);
  }

  public void draw(Viewport view) {
    draw(outermost, view);
  }

  private static void draw(List<Node> nodes, Viewport view) {
    for (Node node : nodes) {
      if (node.shape != null) {
        node.shape.draw(view, inside -> draw(node.children, inside));
      }
    }
  }
}
