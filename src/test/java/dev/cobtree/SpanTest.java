package dev.cobtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SpanTest {
  private static final Map<String, String> COPYBOOKS =
      Map.of("OUTER", "       COPY INNER.\n", "INNER", "           MOVE 1 TO TOTAL UPON.\n");

  private static final ParseResult RESULT =
      Cobtree.builder()
          .dialect("standard")
          .copybookLookup((name, library) -> Optional.ofNullable(COPYBOOKS.get(name)))
          .build()
          .parse(
              "main",
              "       P.\n           COPY OUTER.\n           COPY INNER.\n           COPY ABSENT.\n");

  @Test
  void eachCopyOfAMistakeHasItsOwnChainOfCopyStatements() {
    assertThat(Trees.errors(RESULT))
        .extracting(error -> RESULT.copiedFrom(error).toString())
        .containsExactly("[OUTER:1:8, main:2:12]", "[main:3:12]");
  }

  @Test
  void aDiagnosticEndsAfterWhatItIsAbout() {
    assertThat(RESULT.diagnostics())
        .extracting(found -> found.location() + " " + RESULT.endLocation(found))
        .containsExactly("main:4:12 main:4:24", "INNER:1:28 INNER:1:32", "INNER:1:28 INNER:1:32");
  }

  @Test
  void aTokenKnowsHowItWasCopied() {
    assertThat(RESULT.copiedFrom(RESULT.tokens().get(0))).isEmpty();
    assertThat(RESULT.copiedFrom(RESULT.tokens().get(2))).hasToString("[OUTER:1:8, main:2:12]");
  }
}
