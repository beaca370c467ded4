package dev.cobtree.references;

import dev.cobtree.Cobtree;
import dev.cobtree.ParseResult;
import dev.cobtree.model.SourceFormat;
import dev.cobtree.model.Symbol;
import java.util.List;

/** Small free-format programs around some statements. */
final class Programs {
  static final String FILES =
      """
      SELECT PLAIN ASSIGN "P" FILE STATUS OUTCOME.
      SELECT KEYED ASSIGN "K" INDEXED ACCESS DYNAMIC RECORD KEY KEY-1.
      SELECT WORK ASSIGN "W".
      """;

  static final String RECORDS =
      """
      FD PLAIN. 01 PLAIN-REC PIC X(4). 01 PLAIN-NUM PIC 9(4).
      FD KEYED. 01 KEYED-REC. 05 KEY-1 PIC X(4). 05 REST PIC X.
      SD WORK. 01 WORK-REC. 05 WORK-KEY PIC X.
      """;

  static final String ITEMS =
      """
      01 OUTCOME PIC XX. 01 LETTERS PIC A(4). 01 TXT PIC X(4). 01 SPACED PIC XXBX.
      01 NUM PIC 9(4). 88 IS-ONE VALUE 1. 01 FRACTION PIC S99V9. 01 EDITED PIC Z9.9.
      01 BIN PIC S9(4) COMP. 01 PTR POINTER.
      01 G. 05 B PIC 9. 05 T PIC 9 OCCURS 3 ASCENDING T INDEXED IX. 88 T-NIL VALUE 0.
      01 H. 05 B PIC 9. 05 ROW OCCURS 2. 10 CEL PIC X OCCURS 4.
      """;

  private Programs() {}

  static String text(String files, String records, String items, String statements) {
    return """
        IDENTIFICATION DIVISION. PROGRAM-ID. EXAMPLE.
        ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
        %s
        DATA DIVISION. FILE SECTION.
        %s
        WORKING-STORAGE SECTION.
        %s
        LINKAGE SECTION. 01 PASSED PIC X.
        PROCEDURE DIVISION.
        FIRST-PART SECTION.
        START-HERE.
        %s.
        LAST-ONE. STOP RUN.
        """
        .formatted(files, records, items, statements);
  }

  static ParseResult read(String dialect, String text) {
    return Cobtree.builder()
        .dialect(dialect)
        .format(SourceFormat.FREE)
        .build()
        .parse("example.cbl", text);
  }

  static ParseResult withStatements(String dialect, String statements) {
    return read(dialect, text(FILES, RECORDS, ITEMS, statements));
  }

  static ParseResult withItems(String dialect, String items, String statements) {
    return read(dialect, text("", "", items, statements));
  }

  /** Each diagnostic as its severity and code: "error bad-move". */
  static List<String> findings(ParseResult result) {
    return result.allDiagnostics().stream().map(d -> d.severity() + " " + d.code()).toList();
  }

  static Symbol symbol(ParseResult result, String name) {
    return result.symbols().stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow();
  }
}
