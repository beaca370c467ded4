package dev.cobtree.preprocess.format;

import dev.cobtree.model.SourceFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The directives that switch the reference format. */
public final class FormatDirective {
  private FormatDirective() {}

  /** The format that a SOURCE or SET directive switches to, or null. */
  public static @Nullable SourceFormat formatNamedIn(String directive) {
    String text = directive.toUpperCase(Locale.ROOT);
    int source = text.indexOf("SOURCE");
    if (source >= 0 && text.matches("(>>\\s*SOURCE|(>>\\s*|\\$)SET\\b).*")) {
      for (String word : text.substring(source).split("\\*>", -1)[0].split("[^\\w-]+", -1)) {
        for (SourceFormat format : SourceFormat.values()) {
          if (format.name().equals(word)) {
            return format;
          }
        }
      }
    }
    return null;
  }
}
