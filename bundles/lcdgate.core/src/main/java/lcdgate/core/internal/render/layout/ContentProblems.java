package lcdgate.core.internal.render.layout;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import lcdgate.api.config.Names;
import lcdgate.api.content.Content;
import lcdgate.api.content.Widget;
import lcdgate.core.internal.render.text.Icons;
import org.jspecify.annotations.Nullable;

/** Finds what a glass cannot draw as it was meant. */
public final class ContentProblems {
  private static final int MOST = 20;

  private ContentProblems() {}

  /**
   * The first problems of a screen, each once.
   *
   * @param ownIcons the names that count as icons on this glass beside the built-in ones
   * @param segment what is wrong with the name of a segment, if anything
   * @param picture why the glass cannot show a picture, or null if it can
   */
  public static List<String> of(
      Content content,
      Set<String> ownIcons,
      Function<String, Optional<String>> segment,
      @Nullable String picture) {
    Set<String> icons = new TreeSet<>(ownIcons);
    icons.addAll(content.glyphs().keySet());
    Set<String> problems = new LinkedHashSet<>();
    for (Widget widget : LeafWidgets.of(content.widget()).toList()) {
      if (widget instanceof Widget.Icon icon && problems.size() < MOST) {
        icons.addAll(Icons.names());
        if (!icons.contains(icon.name()) && Names.find(icon.name(), icons).isEmpty()) {
          problems.add(Names.unknown("icon", icon.name(), icons));
        }
      } else if (widget instanceof Widget.Segments segments) {
        for (String name : new TreeSet<>(segments.names())) {
          if (problems.size() < MOST) {
            segment.apply(name).ifPresent(problems::add);
          }
        }
      } else if (widget instanceof Widget.Image && picture != null) {
        problems.add(picture);
      } else if (widget instanceof Widget.Image image && image.picture().isWhiteOnTransparent()) {
        problems.add("the picture is white on a transparent ground, so nothing shows: invert it");
      }
    }
    return List.copyOf(problems);
  }

  /** The answer to any segment's name on a glass of characters or dots. */
  public static Optional<String> noSegments(String unused) {
    return Optional.of("this glass has no segments");
  }

  public static boolean hasQrCode(Content content) {
    return LeafWidgets.of(content.widget()).anyMatch(Widget.QrCode.class::isInstance);
  }

  /** The problems of a glass of characters or segments, with that of any QR code added. */
  public static List<String> withoutDots(Content content, List<String> problems) {
    return hasQrCode(content)
        ? Stream.concat(problems.stream(), Stream.of("a QR code needs a dot matrix")).toList()
        : problems;
  }

  /** Whether anything on a screen is written out. */
  public static boolean hasText(Content content) {
    return LeafWidgets.of(content.widget())
        .anyMatch(
            widget ->
                widget instanceof Widget.Text
                    || widget instanceof Widget.Marquee
                    || widget instanceof Widget.BigDigits);
  }
}
