package dev.cobtree.data;

import static dev.cobtree.data.Descriptions.findings;
import static dev.cobtree.data.Descriptions.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules and limits of the Enterprise COBOL 6.3 Language Reference, each on both sides. */
class IbmRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      01 A PIC X EXTERNAL. | LINKAGE SECTION. 01 A PIC X EXTERNAL. | warning unsuited-clause
      01 A POINTER. | 01 A POINTER JUSTIFIED. | warning unsuited-clause
      01 A SIGN LEADING. 05 B COMP-2. | 01 A COMP-2 SIGN LEADING. | warning unsuited-clause
      01 A PIC NN JUST. | 01 A PIC N/N JUST. | warning unsuited-clause
      01 A PIC U BYTE-LENGTH 4. | 01 A PIC X BYTE-LENGTH 4. | warning unsuited-clause
      01 A PIC X DYNAMIC LENGTH. | 01 A PIC XX DYNAMIC LENGTH. | warning unsuited-clause
      01 A PIC X(999999999). | 01 A PIC X(1000000000). | error item-too-large
      01 A PIC B(248)9. | 01 A PIC B(249)9. | error past-compiler-limit
      01 A PIC S9(8) COMP VALUE DFHRESP(NORMAL). | 01 A PIC S9(8) COMP VALUE NORMAL. | error undefined-name
      """)
  void findsTheBreach(String valid, String faulty, String finding) {
    assertThat(findings(read("ibm", valid))).isEmpty();
    assertThat(findings(read("ibm", faulty))).containsExactly(finding);
  }

  @Test
  void aTableHasSevenDimensionsAndTwelveIndexes() {
    assertThat(findings(read("ibm", table(7, 12)))).isEmpty();
    assertThat(findings(read("ibm", table(9, 1)))).containsExactly("error past-compiler-limit");
    assertThat(findings(read("ibm", table(1, 13)))).containsExactly("error past-compiler-limit");
    assertThat(findings(read("gnucobol", table(9, 13)))).isEmpty();
  }

  @Test
  void noValueFollowsATableWhoseLengthVaries() {
    String table = "01 N PIC 9. 01 A. 05 B PIC X OCCURS 1 TO 3 DEPENDING ON N VALUE 'B'.";

    assertThat(findings(read("ibm", table))).isEmpty();
    assertThat(findings(read("ibm", table + " 05 C PIC X VALUE 'C'.")))
        .containsExactly("warning unsuited-clause");
  }

  private static String table(int dimensions, int indexes) {
    StringBuilder entries = new StringBuilder("01 A.");
    for (int level = 2; level <= dimensions + 1; level++) {
      entries
          .append(" %d T%d OCCURS 2".formatted(level, level))
          .append(level <= dimensions ? "." : " INDEXED BY");
    }
    for (int index = 0; index < indexes; index++) {
      entries.append(" I").append(index);
    }
    return entries + " PIC X.";
  }
}
