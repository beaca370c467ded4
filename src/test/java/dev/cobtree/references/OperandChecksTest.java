package dev.cobtree.references;

import static dev.cobtree.references.Programs.findings;
import static dev.cobtree.references.Programs.withStatements;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Mistakes in statements, each beside a statement that is right. The verdicts for ibm are
 * model-labelled; those for gnucobol are cobc's own, which the last test confirms.
 */
class OperandChecksTest {
  /** A right statement, a wrong one, the code, and whether cobc refuses the wrong one too. */
  private static final String CASES =
      """
      MOVE TXT TO NUM                        | MOVE TXT TO NUMB                        | undeclared-name | yes
      MOVE 1 TO B OF G                       | MOVE 1 TO B                             | ambiguous-reference | yes
      MOVE 1 TO B IN H                       | MOVE 1 TO B OF NUM                      | undeclared-name | yes
      MOVE "A" TO KEY-1 OF KEYED             | MOVE "A" TO KEY-1 OF PLAIN              | undeclared-name | yes
      PERFORM LAST-ONE OF FIRST-PART         | PERFORM TXT                             | wrong-kind-of-name | yes
      IF (IS-ONE) CONTINUE                   | MOVE IS-ONE TO NUM                      | wrong-kind-of-name | yes
      SET IS-ONE TO TRUE                     | SET NUM TO TRUE                         | wrong-kind-of-name | yes
      OPEN INPUT PLAIN                       | OPEN INPUT PLAIN-REC                    | wrong-kind-of-name | yes
      MOVE T (3) TO NUM                      | MOVE T (4) TO NUM                       | bad-subscript | yes
      MOVE T (IX + 1) TO NUM                 | MOVE T (0) TO NUM                       | bad-subscript | yes
      MOVE CEL (2, 4) TO TXT                 | MOVE CEL (4, 2) TO TXT                  | bad-subscript | yes
      MOVE ROW (NUM) TO TXT                  | MOVE CEL (1) TO TXT                     | bad-subscript | yes
      MOVE LENGTH OF T TO NUM                | MOVE T TO NUM                           | bad-subscript | yes
      IF T-NIL (1) CONTINUE                  | IF T-NIL CONTINUE                       | bad-subscript | yes
      MOVE TXT (1:1) TO TXT                  | MOVE TXT (1) TO TXT                     | bad-subscript | yes
      MOVE T (BIN) TO NUM                    | MOVE T (TXT) TO NUM                     | bad-operand | yes
      MOVE T (NUM) TO NUM                    | MOVE T (FRACTION) TO NUM                | bad-operand | yes
      MOVE TXT (4:) TO TXT                   | MOVE TXT (5:) TO TXT                    | bad-reference-modifier | yes
      MOVE TXT (2:3) TO TXT                  | MOVE TXT (2:4) TO TXT                   | bad-reference-modifier | yes
      MOVE TXT (NUM:4) TO TXT                | MOVE TXT (NUM:5) TO TXT                 | bad-reference-modifier | yes
      MOVE ZERO TO NUM                       | MOVE SPACE TO NUM                       | bad-move | yes
      MOVE SPACE TO NUM (1:2)                | MOVE SPACE TO EDITED                    | bad-move | yes
      MOVE NUM TO TXT                        | MOVE FRACTION TO TXT                    | bad-move | yes
      MOVE EDITED TO NUM                     | MOVE SPACED TO NUM                      | bad-move | yes
      MOVE TXT TO LETTERS                    | MOVE NUM TO LETTERS                     | bad-move | yes
      SET PTR TO NULL                        | MOVE PTR TO NUM                         | bad-operand | yes
      SET NUM TO IX                          | MOVE IX TO NUM                          | bad-operand | no
      SET IX TO 2                            | SET NUM TO 2                            | bad-operand | no
      SET ADDRESS OF PASSED TO PTR           | SET ADDRESS OF TXT TO PTR               | bad-operand | yes
      MOVE CORR G TO H                       | MOVE CORR G TO TXT                      | bad-operand | yes
      MOVE FUNCTION REVERSE (TXT) TO TXT     | MOVE TXT TO FUNCTION REVERSE (TXT)      | bad-operand | yes
      ADD 1 TO NUM                           | ADD 1 TO TXT                            | bad-operand | yes
      ADD 1 TO NUM GIVING EDITED             | ADD 1 TO EDITED GIVING NUM              | bad-operand | yes
      COMPUTE EDITED = (NUM + 1) * BIN       | COMPUTE NUM = (TXT + 1) * BIN           | bad-operand | yes
      PERFORM LAST-ONE NUM TIMES             | PERFORM LAST-ONE FRACTION TIMES         | bad-operand | yes
      IF NUM = 1 OR 2 CONTINUE               | IF 1 CONTINUE                           | bad-condition | yes
      IF NUM > 1 AND < 5 CONTINUE            | IF IS-ONE OR NUM CONTINUE               | bad-condition | yes
      EVALUATE TRUE WHEN IS-ONE CONTINUE     | EVALUATE TRUE WHEN NUM CONTINUE         | bad-condition | yes
      EVALUATE NUM WHEN 1 CONTINUE           | EVALUATE NUM WHEN IS-ONE CONTINUE       | bad-condition | yes
      IF PTR = NULL CONTINUE                 | IF PTR = 1 CONTINUE                     | bad-operand | yes
      INSPECT TXT CONVERTING "AB" TO "CD"    | INSPECT TXT CONVERTING "AB" TO "C"      | bad-operand | yes
      INSPECT TXT REPLACING ALL "A" BY "B" BEFORE "C" AFTER "D" | INSPECT TXT REPLACING ALL "A" BY "B" BEFORE "C" BEFORE "D" | bad-phrase | yes
      INSPECT TXT TALLYING NUM FOR ALL "A"   | INSPECT TXT TALLYING TXT FOR ALL "A"    | bad-operand | yes
      UNSTRING TXT INTO SPACED POINTER NUM   | UNSTRING TXT INTO SPACED POINTER TXT    | bad-operand | yes
      SEARCH T WHEN T (IX) = 1 CONTINUE      | SEARCH ROW WHEN NUM = 1 CONTINUE        | bad-operand | yes
      SEARCH ALL T WHEN T (IX) = 1 CONTINUE  | SEARCH ALL T WHEN NUM = 1 CONTINUE      | bad-operand | yes
      COMPUTE NUM = FUNCTION MOD (NUM, 2)    | COMPUTE NUM = FUNCTION MOD (NUM)        | bad-function | yes
      COMPUTE NUM = FUNCTION SQRT (NUM)      | COMPUTE NUM = FUNCTION SQROOT (NUM)     | bad-function | yes
      WRITE PLAIN-REC FROM TXT               | WRITE TXT                               | bad-file-statement | yes
      RELEASE WORK-REC                       | RELEASE PLAIN-REC                       | bad-file-statement | yes
      CLOSE PLAIN KEYED                      | CLOSE PLAIN WORK                        | bad-file-statement | yes
      SORT WORK ASCENDING WORK-KEY USING PLAIN GIVING KEYED | SORT WORK ASCENDING WORK-KEY USING PLAIN | bad-file-statement | yes
      DISPLAY TXT UPON SYSOUT                | DISPLAY TXT UPON SYSIN                  | bad-phrase | yes
      DISPLAY TXT UPON CONSOLE               | DISPLAY TXT UPON CONSOL                 | undeclared-name | yes
      """;

  record Case(String right, String wrong, String code, boolean cobcRefuses) {}

  static Stream<Case> cases() {
    return CASES
        .lines()
        .map(line -> line.split(" *\\| *", -1))
        .map(f -> new Case(f[0], f[1], f[2], f[3].equals("yes")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void tellsTheWrongStatementFromTheRight(Case one) {
    List<String> error = List.of("error " + one.code());
    assertThat(findings(withStatements("ibm", one.right()))).isEmpty();
    assertThat(findings(withStatements("ibm", one.wrong()))).isEqualTo(error);
    assertThat(findings(withStatements("gnucobol", one.right()))).isEmpty();
    assertThat(findings(withStatements("gnucobol", one.wrong())))
        .isEqualTo(one.cobcRefuses() ? error : List.of());
    assertThat(withStatements("ibm", one.wrong()).diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void cobcGivesThoseVerdicts(Case one, @TempDir Path folder) throws Exception {
    Cobc.require();
    String around = Programs.text(Programs.FILES, Programs.RECORDS, Programs.ITEMS, "@");
    assertThat(Cobc.firstError(folder, around.replace("@", one.right()))).isEmpty();
    assertThat(Cobc.firstError(folder, around.replace("@", one.wrong())).isEmpty())
        .isNotEqualTo(one.cobcRefuses());
  }

  @Test
  void withAGuessedDialectOnlyWhatEveryCompilerRefusesIsAnError() {
    assertThat(findings(withStatements("auto", "MOVE 1 TO NOPE")))
        .containsExactly("error undeclared-name");
    assertThat(findings(withStatements("auto", "MOVE SPACE TO NUM")))
        .doesNotContain("error bad-move");
  }

  @Test
  void gnucobolOnlyWarnsWhereConstantsNeverLead() {
    assertThat(findings(withStatements("gnucobol", "IF 1 > 2 MOVE T (4) TO NUM")))
        .containsExactly("warning bad-subscript");
    assertThat(findings(withStatements("gnucobol", "IF 1 > 2 CONTINUE ELSE MOVE T (4) TO NUM")))
        .containsExactly("error bad-subscript");
    assertThat(findings(withStatements("ibm", "IF 1 > 2 MOVE T (4) TO NUM")))
        .containsExactly("error bad-subscript");
  }
}
