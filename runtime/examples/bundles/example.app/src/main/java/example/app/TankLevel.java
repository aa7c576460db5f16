package example.app;

import lcdgate.api.Display;
import lcdgate.api.Screen;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Shows a tank's level on the display "front", whatever its module, for as long as both run. */
@Component
public final class TankLevel {
  private final Screen screen;

  @Activate
  public TankLevel(@Reference(target = "(display.id=front)") Display display) {
    screen = display.open("tank");
    show(0.5);
  }

  /** Call this as often as you like, from any thread: it never waits for the bus. */
  public void show(double level) {
    Widget label = new Widget.Text("Tank " + Math.round(100 * level) + "%");
    screen.show(Content.of(new Widget.Column(label, new Widget.HorizontalBar(level))));
  }
}
