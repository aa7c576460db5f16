package lcdgate.core.internal.render;

import java.util.List;
import lcdgate.spi.Frame;

/**
 * One frame and what it says. Immutable.
 *
 * @param text the rows as they read on the glass
 * @param nextChangeNanos the elapsed time at which the frame may next differ, or {@link
 *     Long#MAX_VALUE} for a still one
 */
public record Rendering(Frame frame, List<String> text, long nextChangeNanos) {}
