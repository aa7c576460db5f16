package lcdgate.core.internal.setup;

import lcdgate.api.content.Content;
import lcdgate.api.content.Priority;
import lcdgate.core.internal.render.Renderer;
import lcdgate.spi.Modes;

/**
 * What the writer is to show.
 *
 * @param shownAt when the screen came to the top, which starts its animations
 * @param activeAt when something last happened that deserves the backlight
 * @param restFrom when the periods of rest began to count
 */
public record Scene(
    Content content, long shownAt, long activeAt, long restFrom, Modes modes, Renderer renderer) {
  boolean isUrgent() {
    return content.priority().compareTo(Priority.ALERT) >= 0;
  }
}
