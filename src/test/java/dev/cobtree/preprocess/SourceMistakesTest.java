package dev.cobtree.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cobtree.Cobtree;
import dev.cobtree.ParseResult;
import dev.cobtree.model.Diagnostic;
import dev.cobtree.model.Severity;
import dev.cobtree.model.SourceFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes that the preprocessor finds, each beside a right line. The verdicts are cobc's. */
class SourceMistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          >>TURN EC-ALL CHECKING ON        ! >>TURN ALL CHECKING ON        ! bad-directive
          >>TURN EC-I-O F CHECKING OFF     ! >>TURN EC-SIZE F CHECKING OFF ! bad-directive
          >>TURN EC-SIZE CHECKING ON       ! >>TURN EC-SIZE                ! bad-directive
          >>IF V DEFINED|>>END-IF          ! >>IF V|>>END-IF               ! not-in-dialect
          REPLACE LEADING ==Y== BY ==Z==.  ! REPLACE LEADING Y BY ==Z==.   ! bad-library-statement
          """)
  void tellsTheWrongLineFromTheRight(String right, String wrong, String code) {
    assertThat(errors("gnucobol", SourceFormat.FREE, programWith(right))).isEmpty();
    assertThat(errors("gnucobol", SourceFormat.FREE, programWith(wrong))).containsExactly(code);
  }

  @Test
  void ibmTestsABooleanVariableAlone() {
    String text = programWith(">>DEFINE V AS B'1'|>>IF V|>>END-IF").indent(7);
    assertThat(errors("ibm", SourceFormat.FIXED, text)).isEmpty();
  }

  @Test
  void freeTextReadAsFixedDoesNotPassAsConditionalLines() {
    String text = "  IDENTIFICATION DIVISION.\n  PROGRAM-ID. P.\n";
    assertThat(errors("gnucobol", SourceFormat.FIXED, text)).contains("bad-indicator");
    assertThat(errors("gnucobol", SourceFormat.FIXED, "000100Y    01 A PIC X.\n")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"*----------*", "*==========*", "* CUSTOMER RECORD"})
  void aFirstCommentMayHaveLostItsIndentation(String comment) {
    ParseResult result =
        Cobtree.create().parse("p", comment + "\n      * KEY\n      * PART\n       01 A PIC X.\n");
    assertThat(result.items()).hasSize(1);
    assertThat(result.comments()).hasSize(3);
    assertThat(result.diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("first-line-unindented");
  }

  @Test
  void aChangeMarkWithAStarIsNoComment() {
    String text = "*CH001 01 A PIC X.\n      * KEY\n      * PART\n";
    assertThat(Cobtree.create().parse("p", text).items()).hasSize(1);
  }

  private static String programWith(String lines) {
    return "IDENTIFICATION DIVISION.\nPROGRAM-ID. P.\n"
        + lines.replace('|', '\n')
        + "\nPROCEDURE DIVISION.\n    GOBACK.\n";
  }

  private static List<String> errors(String dialect, SourceFormat format, String text) {
    return Cobtree.builder()
        .dialect(dialect)
        .format(format)
        .build()
        .parse("p", text)
        .diagnostics()
        .stream()
        .filter(found -> found.severity() == Severity.ERROR)
        .map(Diagnostic::code)
        .toList();
  }
}
