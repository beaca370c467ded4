package dev.cobtree.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cobtree.Cobtree;
import dev.cobtree.ParseResult;
import dev.cobtree.model.DataItem;
import dev.cobtree.model.SourceFormat;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NestedReplacingTest {
  /** The names are those that cobc -E gives. */
  @Test
  void anOuterCopyLeavesAloneWhatAnInnerOneHasReplaced() {
    Map<String, String> copybooks =
        Map.of(
            "OUTER", "05 OUT-A PIC X. COPY MIDDLE.",
            "MIDDLE", "05 OUT-B PIC X. COPY INNER REPLACING LEADING ==IN== BY ==OUT==.",
            "INNER", "05 IN-C PIC X. 05 OUT-D PIC X.");
    ParseResult result =
        Cobtree.builder()
            .dialect("gnucobol")
            .format(SourceFormat.FREE)
            .copybookLookup((name, library) -> Optional.ofNullable(copybooks.get(name)))
            .build()
            .parse("p", "01 R. COPY OUTER REPLACING LEADING ==OUT== BY ==LK==.");

    assertThat(result.items())
        .extracting(DataItem::name)
        .containsExactly("R", "LK-A", "LK-B", "OUT-C", "LK-D");
  }
}
