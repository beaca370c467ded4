package dev.cobtree.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cobtree.Cobtree;
import dev.cobtree.ParseResult;
import dev.cobtree.cli.Cli;
import dev.cobtree.model.Access;
import dev.cobtree.model.ExecBlock;
import dev.cobtree.model.SourceFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The inside of EXEC blocks. The expected accesses follow the vendors' descriptions of the
 * statements.
 */
class ExecBlockTest {
  private static final Cobtree READER =
      Cobtree.builder().dialect("ibm").format(SourceFormat.FREE).rule("statement").build();

  private static ExecBlock read(String text) {
    return READER.parse("a", "EXEC " + text + " END-EXEC").execBlocks().get(0);
  }

  private static String names(ExecBlock block) {
    return block.names().stream()
        .map(
            name ->
                (name.role() == ExecBlock.Role.INDICATOR ? "?" : "")
                    + name.name()
                    + name.qualifiers().stream()
                        .map(outer -> "<" + outer)
                        .collect(Collectors.joining())
                    + ":"
                    + name.access())
        .collect(Collectors.joining(" "));
  }

  /** A table that is written has a + before it, and one that is only named a ~. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          SELECT A INTO :A FROM S.T X, LIB/U AS Y WHERE X.A = Y.A ORDER BY A, B       => S.T LIB/U
          SELECT * FROM A LEFT OUTER JOIN B ON LEFT(A.X, 1) = B.X, C JOIN D USING (K) => A B C D
          SELECT * FROM (A JOIN (B JOIN C ON 1=1) ON 1=1), (SELECT * FROM D) AS E     => A B C D
          SELECT (SELECT 1 FROM A), EXTRACT(YEAR FROM D) FROM B WHERE X IN (SELECT X FROM C) => A B C
          SELECT X IS DISTINCT FROM Y, START FROM "My T" WITH UR                      => My T
          SELECT * FROM ((SELECT * FROM A) UNION ALL (SELECT * FROM B)) X EXCEPT SELECT * FROM C => A B C
          WITH T (N) AS (SELECT 1 FROM A UNION ALL SELECT N FROM T), U AS (SELECT * FROM T) SELECT * FROM U, S.T => A S.T
          SELECT * FROM (WITH T AS (SELECT * FROM A) SELECT * FROM T) X, T            => A T
          SELECT * FROM TABLE(F(:X)) X, XMLTABLE('a' PASSING D) Y, (VALUES (1), (2)) Z, A => A
          SELECT K INTO :K FROM FINAL TABLE (INSERT INTO A VALUES (:X))               => +A
          SELECT * FROM A FOR SYSTEM_TIME FROM :X TO :Y, B /* , C */ FOR UPDATE OF X, Y => A B
          SELECT * FROM ORDER, EMP@REMOTE START WITH X = 1 CONNECT BY PRIOR X = Y     => ORDER EMP@REMOTE
          DECLARE C-1 SCROLL CURSOR WITH HOLD FOR WITH T AS (SELECT * FROM A) SELECT * FROM T FOR UPDATE => A
          INSERT INTO A (X, Y) WITH T AS (SELECT * FROM B) SELECT * FROM T            => +A B
          INSERT INTO A :N ROWS VALUES (:X, (SELECT MAX(X) FROM B))                   => +A B
          AT DB FOR :N UPDATE A X SET (P, Q) = (SELECT P, Q FROM B) WHERE CURRENT OF C => +A B
          DELETE A WHERE EXISTS (SELECT * FROM B) RETURNING X, Y INTO :X, :Y          => +A B
          MERGE INTO A T USING (SELECT * FROM B) S ON (T.K = S.K) WHEN MATCHED THEN UPDATE SET X = 1, Y = 2 WHEN NOT MATCHED THEN INSERT (K) VALUES (S.K) => +A B
          MERGE INTO A USING B ON A.K = B.K WHEN MATCHED THEN DELETE                  => +A B
          SET :X = (SELECT COUNT(*) FROM A)                                           => A
          CREATE TABLE A AS (SELECT * FROM B) WITH NO DATA                            => +A B
          TRUNCATE TABLE A                                                            => +A
          DECLARE S.A TABLE (X CHAR(1), Y DATE)                                       => ~S.A
          FETCH NEXT FROM C INTO :X                                                   => ``
          GRANT SELECT ON A TO PUBLIC                                                 => ``
          """)
  void findsTheTables(String sql, String tables) {
    ExecBlock block = read("SQL " + sql);
    assertThat(block.isUnderstood()).isTrue();
    Map<Access, String> marks = Map.of(Access.READ, "", Access.WRITE, "+", Access.MENTION, "~");
    assertThat(
            block.tables().stream()
                .map(table -> marks.get(table.access()) + table.name())
                .collect(Collectors.joining(" ")))
        .isEqualTo(tables);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          SELECT * INTO :X FORM A WHERE K = :K                   => false => X:write K:read
          SELECT * INTO :X FROM A WHERE (K = :K                  => false => X:write K:read
          SELECT * FROM ONLY (A)                                 => false => ``
          UPDATE A X = :X                                        => false => X:read
          INSERT ALL INTO A VALUES (:X) INTO B VALUES (1) SELECT * FROM C => false => X:read
          DELETE FROM A; DELETE FROM B                           => false => ``
          EXECUTE BEGIN :X := F(:Y); END;                        => false => X:pass Y:pass
          FROB :X                                                => false => X:pass
          EXECUTE IMMEDIATE :X                                   => true  => X:read
          DECLARE C CURSOR FOR S1                                => true  => ``
          """)
  void saysWhenTheTablesAreUnknown(String sql, boolean understood, String names) {
    ExecBlock block = read("SQL " + sql);
    assertThat(block.tables()).isNull();
    assertThat(block.isUnderstood()).isEqualTo(understood);
    assertThat(names(block)).isEqualTo(names);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          SQL SELECT A, B INTO :R.G.A:AI, : B INDICATOR :BI FROM T WHERE K = :K-1 AND N = 'it''s :NO' => SELECT => A<G<R:write ?AI:write B:write ?BI:write K-1:read
          SQL SET (:A, :B) = (:C, 1), :D :DI = CASE WHEN :E = 1 THEN :F END => SET => A:write B:write C:read D:write ?DI:write E:read F:read
          SQL SET CURRENT SQLID = :A                       => SET => A:read
          SQL VALUES (:A + 1) INTO :B                      => VALUES => A:read B:write
          SQL GET DIAGNOSTICS CONDITION :N :A = MESSAGE_TEXT, :B = ROW_COUNT => GET DIAGNOSTICS => N:read A:write B:write
          SQL CALL :P (:A, :B :BI)                         => CALL => P:read A:pass B:pass ?BI:pass
          SQL FETCH C FOR :N ROWS INTO :A                  => FETCH => N:read A:write
          SQL FETCH C USING DESCRIPTOR :D                  => FETCH => D:pass
          SQL PREPARE S INTO :D FROM :T                    => PREPARE => D:pass T:read
          SQL EXECUTE S INTO :A USING :B                   => EXECUTE => A:write B:read
          SQL SELECT X::TEXT INTO :A FROM T                => SELECT => A:write
          SQL WHENEVER NOT FOUND GO TO :DONE               => WHENEVER => DONE:go-to
          SQL WHENEVER SQLERROR DO PERFORM 900             => WHENEVER => 900:perform
          SQL WHENEVER SQLWARNING CONTINUE                 => WHENEVER => ``
          CICS READ FILE('F') INTO(R OF G (I)) LENGTH(L) RIDFLD(K (1:N)) RESP(RC) => READ => R<G:write I:read L:update K:read N:read RC:write
          CICS READNEXT FILE(F) SET(ADDRESS OF R) RIDFLD(K) => READNEXT => F:read R:pass K:update
          CICS SEND FROM(R) MAP('M') LENGTH(LENGTH OF R) ERASE => SEND MAP => R:read R:mention
          CICS LINK PROGRAM(P) COMMAREA(C)                 => LINK => P:read C:pass
          CICS RETURN TRANSID(T) COMMAREA(C)               => RETURN => T:read C:read
          CICS FORMATTIME ABSTIME(T) YYMMDD(D) DATESEP('/') => FORMATTIME => T:read D:write
          CICS INQUIRE PROGRAM(P) STATUS(S) RESP(R)        => INQUIRE => P:read S:write R:write
          CICS INQUIRE PROGRAM(P) NEXT                     => INQUIRE NEXT => P:write
          CICS SET FILE(F) OPENSTATUS(DFHVALUE(CLOSED))    => SET => F:read
          CICS HANDLE AID PF3(100) CLEAR ENTER(GO-ON IN S) => HANDLE AID => 100:go-to GO-ON<S:go-to
          CICS HANDLE ABEND PROGRAM(P)                     => HANDLE ABEND => P:read
          CICS WRITEQ TS QUEUE(X'01') FROM(SPACES)         => WRITEQ TS => ``
          CICS FROB A(X) RESP(R)                           => FROB => X:pass R:write
          DLI GU USING PCB(N) SEGMENT(ROOT) INTO(R) WHERE(KEY >= K AND F EQ V(I)) => GU => N:read R:write K:read V:read I:read
          DLI SCHD PSB((P))                                => SCHD => P:read
          ADABAS FIND X WHERE A = :A                       => FIND => A:pass
          """)
  void findsTheCommandAndTheNames(String text, String command, String names) {
    ExecBlock block = read(text);
    assertThat(block.command()).isEqualTo(command);
    assertThat(names(block)).isEqualTo(names);
    assertThat(block.isUnderstood()).isEqualTo(!Set.of("FROB", "FIND").contains(command));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DECLARE C-1 CURSOR FOR S",
        "OPEN C-1 USING :A",
        "FETCH ABSOLUTE :N FROM C-1 INTO :A",
        "FETCH RELATIVE -2 C-1",
        "DELETE FROM T WHERE CURRENT OF C-1",
        "CLOSE C-1"
      })
  void findsTheCursor(String sql) {
    assertThat(read("SQL " + sql).cursor()).isEqualTo("C-1");
  }

  @Test
  void aLongOrDeepStatementIsReadOrSaidToBeUnknown() {
    assertThat(read("SQL SELECT " + "A,\n".repeat(50_000) + "B FROM T").tables()).hasSize(1);
    assertThat(read("SQL SELECT * FROM T" + "\nUNION SELECT * FROM T".repeat(20_000)).tables())
        .hasSize(20_001);
    assertThat(read("SQL SELECT " + "(\n".repeat(5_000) + ")\n".repeat(5_000) + " FROM T").tables())
        .isNull();
  }

  @Test
  void theNamesOfABlockAreReferencesAndAreChecked() {
    String entries = "01 R. 05 A PIC X OCCURS 2. 01 M1I PIC X. 01 M1O PIC X.";
    String statements =
        """
        EXEC SQL FETCH C INTO :R.A, :LOST END-EXEC EXEC SQL FROB :QUIET END-EXEC
        EXEC CICS RECEIVE MAP('M1') END-EXEC EXEC CICS SEND MAP('M1') MAPONLY END-EXEC
        EXEC CICS HANDLE CONDITION ERROR(NOWHERE) END-EXEC.""";
    ParseResult result =
        Cobtree.builder().dialect("ibm").build().parse("a", Cli.program(entries, statements));
    assertThat(result.symbols().stream().flatMap(symbol -> symbol.references().stream()))
        .map(use -> use.symbol().name() + " " + use.access() + " " + use.location().column())
        .containsExactly("R mention 24", "A write 26", "M1I write 19");
    assertThat(
            result.allDiagnostics().stream()
                .filter(found -> found.code().equals("undeclared-name")))
        .map(found -> found.location().line() + ":" + found.location().column())
        .containsExactly("7:30", "9:34");
  }

  @Test
  void jsonHasTheBlocksWithTheirTrueLocations(@TempDir Path folder) throws IOException {
    Cli.write(
        folder,
        "Q.cpy",
        "           EXEC SQL SELECT A\n      * why\n            INTO :R.X FROM T END-EXEC\n");
    Path program =
        Cli.write(
            folder, "a.cbl", Cli.program("", "COPY Q. EXEC CICS XCTL PROGRAM('P') END-EXEC."));
    JsonNode blocks = Cli.run("parse", "--output", "json", program).json().get("execBlocks");
    assertThat(blocks.at("/0/names/0/location").toString())
        .endsWith("Q.cpy\",\"line\":3,\"column\":21}");
    assertThat(blocks.at("/0/tables/0/location/column").asInt()).isEqualTo(28);
    assertThat(blocks.at("/1/options/0/argument").asText()).isEqualTo("'P'");
  }
}
