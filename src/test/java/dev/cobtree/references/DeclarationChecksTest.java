package dev.cobtree.references;

import static dev.cobtree.references.Programs.findings;
import static dev.cobtree.references.Programs.read;
import static dev.cobtree.references.Programs.withItems;
import static dev.cobtree.references.Programs.withStatements;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cobtree.Cobtree;
import dev.cobtree.ParseResult;
import dev.cobtree.model.Severity;
import dev.cobtree.model.SourceFormat;
import dev.cobtree.suite.Samples;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files, entries and headers; and the names that need, or get, no message. */
class DeclarationChecksTest {
  private static final String VALID =
      Programs.text(Programs.FILES, Programs.RECORDS, Programs.ITEMS, "CONTINUE");

  /** A part of the valid program, what replaces it, and the code. */
  static Stream<List<String>> changes() {
    return """
        FD PLAIN. 01 PLAIN-REC PIC X(4). 01 PLAIN-NUM PIC 9(4). |  | bad-file
        SELECT WORK ASSIGN "W". |  | bad-file
        01 WORK-REC. 05 WORK-KEY PIC X. |  | bad-file
        RECORD KEY KEY-1 | RECORD KEY TXT | bad-file
        RECORD KEY KEY-1 |  | bad-file
        FILE STATUS OUTCOME | FILE STATUS OUTCOM | undeclared-name
        FILE STATUS OUTCOME | FILE STATUS TXT | bad-file
        SD WORK. | FD PLAIN. 01 AGAIN PIC X. SD WORK. | duplicate-name
        01 PLAIN-NUM | 77 PLAIN-NUM | bad-entry
        01 PTR | 001 PTR | bad-entry
        ASCENDING T | ASCENDING NOPE | undeclared-name
        CEL PIC X OCCURS 4 | CEL PIC X. 05 MORE PIC X OCCURS 1 TO 4 DEPENDING IS-ONE | wrong-kind-of-name
        PROCEDURE DIVISION | PROCEDURE DIVISION USING TXT | bad-parameter
        PROCEDURE DIVISION | PROCEDURE DIVISION USING PASSED PASSED | bad-parameter
        PROGRAM-ID. EXAMPLE | PROGRAM-ID. EXAMPLE COMMON | bad-program
        PROGRAM-ID. EXAMPLE | PROGRAM-ID. "_EXAMPLE" | bad-program
        CONTINUE | ALLOCATE PASSED | bad-operand
        CONTINUE | ALTER LAST-ONE TO START-HERE | bad-procedure
        CONTINUE | SEARCH T (1) WHEN NUM = 1 CONTINUE | bad-operand
        CONTINUE | WRITE PLAIN-REC AFTER 1.5 | bad-operand
        CONTINUE | COMPUTE NUM = FUNCTION SQRT (TXT) | bad-operand
        ASSIGN "W" | ASSIGN LAST-ONE | duplicate-name
        CONTINUE | DISPLAY FUNCTION HEX-OF (TXT) | bad-function
        LAST-ONE. | TXT. | duplicate-name
        CONTINUE | DISPLAY DEBUG-NAME | undeclared-name
        CONTINUE | DISPLAY FUNCTION FORMATTED-TIME ("hhmmssZ", 1, 1, SYSTEM-OFFSET) | bad-function
        PIC A(4) | PIC A(4) VALUE ZERO | value-wrong-class
        """
        .lines()
        .map(line -> List.of(line.split(" *\\| *", -1)));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void findsTheMistake(List<String> change) {
    assertThat(findings(read("gnucobol", VALID.replace(change.get(0), change.get(1)))))
        .containsExactly("error " + change.get(2));
  }

  @ParameterizedTest
  @MethodSource("changes")
  void cobcFindsItToo(List<String> change, @TempDir Path folder) throws Exception {
    Cobc.require();
    assertThat(Cobc.firstError(folder, VALID.replace(change.get(0), change.get(1)))).isNotEmpty();
  }

  private static String message(ParseResult result) {
    assertThat(result.allDiagnostics()).hasSize(1);
    return result.allDiagnostics().get(0).message();
  }

  @Test
  void messagesGiveTheNearestSpellingAndTheCandidates() {
    assertThat(message(withStatements("ibm", "MOVE 1 TO FRACTOIN")))
        .endsWith("did you mean FRACTION?");
    assertThat(message(withStatements("ibm", "GO TO LAST-OEN"))).endsWith("did you mean LAST-ONE?");
    assertThat(message(withStatements("ibm", "MOVE 1 TO B")))
        .contains("B OF G (line", "B OF H (line");
  }

  @Test
  void aMissingCopybookExcusesOnlyWhatItCouldDeclare() {
    assertThat(findings(withItems("ibm", "COPY ABSENT.", "MOVE A TO B C. PERFORM NOWHERE")))
        .containsExactly(
            "warning copybook-not-found", "note names-not-checked", "error undeclared-name");
    assertThat(
            findings(withItems("ibm", "", "PERFORM NOWHERE. MOVE 1 TO A. COPY ABSENT. CONTINUE")))
        .containsExactly(
            "note names-not-checked", "error undeclared-name", "warning copybook-not-found");
    assertThat(findings(withItems("ibm", "01 R. COPY ABSENT. 10 F PIC X.", "DISPLAY F (1)")))
        .containsExactly("warning copybook-not-found");
  }

  @Test
  void textThatAVariableDecidesMayDeclareAName() {
    assertThat(
            findings(withItems("gnucobol", ">>IF LEVEL > 1\n01 A PIC X.\n>>END-IF", "DISPLAY A")))
        .containsExactly("warning undefined-variable", "note names-not-checked");
  }

  @Test
  void aCopybookReadAloneGetsNoMessageButHasItsReferences() {
    ParseResult result = read("ibm", "01 A PIC X.\nP. ADD NOPE TO A.");
    assertThat(result.allDiagnostics()).isEmpty();
    assertThat(Programs.symbol(result, "A").references()).hasSize(1);
  }

  @Test
  void aSyntaxErrorIsNotReportedAgainAsAName() {
    assertThat(findings(withStatements("ibm", "MOVE 1 TO NUM\nPERFROM LAST-ONE")))
        .containsExactly("error syntax");
  }

  @Test
  void translatorsDeclareTheirFieldsOnlyWhereTheyRun() {
    String uses = "MOVE EIBCALEN TO NUM. MOVE SQLCODE TO NUM. MOVE DIBSTAT TO TXT";
    assertThat(findings(withStatements("ibm", uses)))
        .hasSize(3)
        .containsOnly("error undeclared-name");
    String blocks = ". EXEC CICS RETURN END-EXEC EXEC SQL COMMIT END-EXEC EXEC DLI TERM END-EXEC";
    assertThat(findings(withStatements("ibm", uses + blocks))).isEmpty();
    assertThat(findings(withStatements("ibm", "MOVE SQLERRD (7) TO NUM" + blocks)))
        .containsExactly("error bad-subscript");
  }

  @Test
  void eachDialectHasItsOwnRegistersAndFunctions() {
    assertThat(findings(withStatements("vms", "MOVE RMS-STS TO NUM"))).isEmpty();
    assertThat(findings(withStatements("ibm", "MOVE RMS-STS TO NUM")))
        .containsExactly("error undeclared-name");
    String call = "MOVE FUNCTION CONCATENATE (TXT, TXT) TO TXT";
    assertThat(findings(withStatements("gnucobol", call))).isEmpty();
    assertThat(findings(withStatements("ibm", call))).containsExactly("error bad-function");
  }

  @Test
  void aMisspeltControlOptionGetsAWarning() {
    Cobtree hp = Cobtree.builder().dialect("hp3000").format(SourceFormat.FIXED).build();
    String rest = "\n       IDENTIFICATION DIVISION.\n       PROGRAM-ID. P.\n";
    assertThat(findings(hp.parse("a", "      $CONTROL SYNC16, NOLIST, LINES=59" + rest))).isEmpty();
    assertThat(findings(hp.parse("a", "      $CONTROL SYNK16, NOLIST" + rest)))
        .containsExactly("warning option-not-applied");
  }

  @Test
  void aPropertyOfAnObjectIsDeclaredElsewhere() {
    String items = "01 THING USAGE OBJECT REFERENCE. 01 PLAIN-ONE PIC X.";
    assertThat(findings(withItems("fujitsu", items, "MOVE 1 TO WEIGHT OF THING"))).isEmpty();
    assertThat(findings(withItems("fujitsu", items, "MOVE 1 TO WEIGHT OF PLAIN-ONE")))
        .containsExactly("error undeclared-name");
  }

  @Test
  void aCopybookAmongTheStatementsDoesNotExcuseAMisspeltVerb() {
    assertThat(findings(withStatements("ibm", "COPY ABSENT. MOVE 1 TO NUM\nPERFROM LAST-ONE")))
        .contains("error syntax");
  }

  @Test
  void gnucobolRefusesAMissingPeriodThatOthersSupply() {
    String text = VALID.replace("DATA DIVISION.", "DATA DIVISION\n");
    assertThat(findings(read("gnucobol", text)))
        .containsExactly("warning missing-period", "error bad-program");
    assertThat(findings(read("ibm", text))).containsExactly("warning missing-period");
  }

  @Test
  void theWordAfterAssignIsAnItemOnlyInSomeDialects() {
    String text =
        Programs.text("SELECT F ASSIGN TO PLACE.", "FD F. 01 R PIC X.", "", "MOVE \"A\" TO PLACE");
    assertThat(findings(read("gnucobol", text))).isEmpty();
    assertThat(findings(read("ibm", text))).containsExactly("error undeclared-name");
  }

  @Test
  void noValidSampleHasAMessageOnNames() {
    for (Samples.Sample sample : Samples.valid()) {
      ParseResult result = sample.parse();
      assertThat(result.allDiagnostics())
          .as(sample.name())
          .filteredOn(d -> d.severity() == Severity.ERROR && !result.diagnostics().contains(d))
          .isEmpty();
    }
  }

  @Test
  void gnucobolKeepsItsRegisterBesideAnItemOfThatName() {
    String items = "01 G. 05 RETURN-CODE PIC 9.";
    assertThat(findings(withItems("gnucobol", items, "MOVE 1 TO RETURN-CODE")))
        .containsExactly("error ambiguous-reference");
    assertThat(findings(withItems("gnucobol", items, "MOVE 1 TO RETURN-CODE OF G"))).isEmpty();
    assertThat(findings(withItems("standard", items, "MOVE 1 TO RETURN-CODE"))).isEmpty();
  }

  @Test
  void aConstantHidesAnItemAndEraseIsNoName(@TempDir Path folder) throws Exception {
    String text = Programs.text("", "", "77 K PIC 9. 78 K VALUE 1.", "DISPLAY K. DISPLAY ERASE");
    assertThat(read("gnucobol", text).allDiagnostics())
        .noneMatch(d -> d.severity() == Severity.ERROR);
    assertThat(findings(withItems("ibm", "", "DISPLAY ERASE")))
        .containsExactly("error undeclared-name");
    Cobc.require();
    assertThat(Cobc.firstError(folder, text)).isEmpty();
  }

  @Test
  void debuggingModeDeclaresTheDebugItem() {
    String text =
        VALID
            .replace("CONTINUE", "DISPLAY DEBUG-NAME")
            .replace(
                "INPUT-OUTPUT SECTION.",
                "CONFIGURATION SECTION. SOURCE-COMPUTER. PC DEBUGGING MODE. INPUT-OUTPUT SECTION.");
    assertThat(findings(read("gnucobol", text))).isEmpty();
  }

  @Test
  void aQualifiedNameInAConstantMustBeDeclared() {
    assertThat(findings(withItems("gnucobol", "01 A PIC 9. 01 K CONSTANT AS B OF A.", "CONTINUE")))
        .contains("error undeclared-name");
    String length = "01 BYTE-LENGTH PIC 9. 01 K CONSTANT AS BYTE-LENGTH OF BYTE-LENGTH.";
    assertThat(withItems("gnucobol", length, "CONTINUE").hasErrors()).isFalse();
  }
}
