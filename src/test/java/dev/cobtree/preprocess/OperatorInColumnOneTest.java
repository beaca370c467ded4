package dev.cobtree.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cobtree.Cobtree;
import dev.cobtree.ParseResult;
import dev.cobtree.model.Diagnostic;
import dev.cobtree.model.SourceFormat;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In free format, an expression may go on in column 1 on either side of a COPY. */
class OperatorInColumnOneTest {
  private static final String HEAD =
      """
      PROGRAM-ID. P.
      DATA DIVISION.
      WORKING-STORAGE SECTION.
      01 A PIC 99.
      PROCEDURE DIVISION.
      """;

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          COMPUTE A = 20|COPY M.|.,      * 2,                   20 * 2
          COMPUTE A = 20|COPY M.|.,      / 2,                   20 / 2
          COMPUTE A = 20|COPY M.|.,      - 2,                   20 - 2
          COMPUTE A = 20|COPY OUTER.|.,  * 2,                   20 * 2
          COPY M.,                       COMPUTE A = 20|* 2|.,  20 * 2
          COPY M.,                       COMPUTE A = 20|- 2|.,  20 - 2
          COMPUTE A =|COPY M.|* 2|.,     20,                    20 * 2
          """)
  void theOperatorStays(String statements, String copybook, String expression) {
    for (Cobtree.Builder options :
        new Cobtree.Builder[] {Cobtree.builder(), Cobtree.builder().format(SourceFormat.FREE)}) {
      ParseResult result = parse(options, statements, copybook);

      assertThat(result.hasErrors()).isFalse();
      assertThat(result.preprocessedText().replaceAll("\\s+", " "))
          .endsWith("COMPUTE A = " + expression + " . ");
    }
  }

  @Test
  void afterAPeriodTheStarBeginsAComment() {
    ParseResult detected = parse(Cobtree.builder(), "GOBACK.|COPY M.", "* DONE|EXIT.");
    ParseResult named =
        parse(
            Cobtree.builder().dialect("gnucobol").format(SourceFormat.FREE),
            "GOBACK.|COPY M.",
            "* DONE|EXIT.");

    assertThat(detected.hasErrors()).isFalse();
    assertThat(detected.comments()).hasSize(1);
    assertThat(named.diagnostics()).extracting(Diagnostic::code).containsExactly("not-in-dialect");
  }

  private static ParseResult parse(Cobtree.Builder options, String statements, String copybook) {
    return options
        .copybookLookup(
            (name, library) ->
                Optional.of(name.equals("OUTER") ? "COPY M." : copybook.replace('|', '\n')))
        .build()
        .parse("p", HEAD + statements.replace('|', '\n'));
  }
}
