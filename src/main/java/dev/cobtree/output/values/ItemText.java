package dev.cobtree.output.values;

import dev.cobtree.model.Category;
import dev.cobtree.model.Condition;
import dev.cobtree.model.DataItem;
import dev.cobtree.model.Image;
import dev.cobtree.model.Occurs;
import dev.cobtree.model.Usage;
import dev.cobtree.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The parts of a data item in words, for the outputs that people read. */
public final class ItemText {
  /** From this many equal bytes on, one is shown with a count. */
  private static final int RUN = 6;

  private ItemText() {}

  /** The level and name, indented by the item's depth in its record. */
  public static String title(DataItem item) {
    String level = (item.level() < 10 ? "0" : "") + item.level();
    return indent(item) + level + " " + Objects.requireNonNullElse(item.name(), "FILLER");
  }

  public static String title(DataItem item, Condition condition) {
    return indent(item) + "  88 " + Objects.requireNonNullElse(condition.name(), "FILLER");
  }

  private static String indent(DataItem item) {
    int depth = 0;
    for (DataItem outer = item.parent(); outer != null; outer = outer.parent()) {
      depth++;
    }
    return "  ".repeat(depth);
  }

  /** The program and section: "ORDERS, working-storage". Empty in a bare copybook. */
  public static String place(DataItem item) {
    String program = Objects.requireNonNullElse(item.program(), "");
    return item.section() == null
        ? program
        : (program.isEmpty() ? "" : program + ", ") + item.section() + " section";
  }

  /** The picture, any usage but display, OCCURS and REDEFINES. */
  public static String description(DataItem item) {
    List<String> parts = new ArrayList<>();
    if (item.picture() != null) {
      parts.add(item.picture());
    } else if (item.category() == Category.DATE_TIME) {
      parts.add(item.category().toString());
    }
    if (item.usage() != Usage.DISPLAY && item.category() != Category.GROUP) {
      parts.add(item.usage().toString());
    }
    Occurs occurs = item.occurs();
    if (occurs != null) {
      parts.add("occurs " + occurs(occurs));
    }
    if (item.redefines() != null) {
      parts.add("redefines " + item.redefines());
    }
    return String.join(" ", parts);
  }

  static String occurs(Occurs occurs) {
    String most = known(occurs.maximum());
    String range =
        occurs.minimum().equals(occurs.maximum()) ? most : known(occurs.minimum()) + " to " + most;
    return occurs.dependingOn() == null ? range : range + " depending on " + occurs.dependingOn();
  }

  public static String known(OptionalInt number) {
    return number.isPresent() ? Integer.toString(number.getAsInt()) : "?";
  }

  static @Nullable String number(@Nullable BigDecimal number) {
    return number == null ? null : number.toPlainString();
  }

  public static String values(DataItem item) {
    List<String> sources = new ArrayList<>();
    for (Value value : item.values()) {
      sources.add(value.source());
    }
    return String.join(" ", sources);
  }

  public static String values(Condition condition) {
    List<String> parts = new ArrayList<>();
    for (Condition.Range range : condition.ranges()) {
      Value thru = range.thru();
      parts.add(range.from().source() + (thru == null ? "" : " THRU " + thru.source()));
    }
    Value whenFalse = condition.falseValue();
    return String.join(", ", parts) + (whenFalse == null ? "" : " FALSE " + whenFalse.source());
  }

  /** Each byte in hexadecimal, with runs as {@code 40×80}, and a last "…" if the image was cut. */
  public static List<String> bytes(@Nullable Image image) {
    if (image == null) {
      return List.of("?");
    }
    List<String> words = new ArrayList<>();
    String hex = image.hex();
    for (int at = 0; at < image.length(); ) {
      int end = at + 1;
      while (end < image.length() && image.byteAt(end) == image.byteAt(at)) {
        end++;
      }
      boolean isRun = end - at >= RUN;
      words.add(hex.substring(2 * at, 2 * at + 2) + (isRun ? "×" + (end - at) : ""));
      at = isRun ? end : at + 1;
    }
    if (image.truncated()) {
      words.add("…");
    }
    return words;
  }
}
