package dev.cobtree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders of programs, their summary, and cobtree.toml. */
class EstateTest {
  private static final String GOOD = Cli.program("01 A PIC X.", "STOP RUN.");
  private static final String BAD = Cli.program("01 A PIC X.", "MOVE 1 A.");
  private static final String COPYING = Cli.program("COPY REC.", "STOP RUN.");
  private static final String RECORD = "       01 FROM-COPYBOOK PIC X.\n";

  @TempDir Path estate;

  @Test
  void findsMembersByExtensionOrContent() throws IOException {
    for (String name : List.of("a.cbl", "deep/B.COB;3", "deep/MEMBER", ".git/c.cbl", "d.cl2")) {
      Cli.write(estate, name, GOOD);
    }
    Cli.write(estate, "JOB", "//JOB1 JOB\n" + GOOD);
    Cli.write(estate, "README", "Move these files to the host.\n");
    assertThat(field("file", estate))
        .map(file -> estate.relativize(Path.of(file)).toString())
        .containsExactly("a.cbl", "d.cl2", "deep/B.COB;3", "deep/MEMBER");
  }

  @Test
  void countsTheTextAndAssemblerFilesThatItPassesOver() throws IOException {
    Cli.write(estate, "a.cbl", GOOD);
    Cli.write(estate, "layout.rec", RECORD);
    Cli.write(estate, "guide.txt", "This is how a program begins, as you will see:\n\n" + GOOD);
    Cli.write(estate, "guide.md", "# Records\n\n```\n" + RECORD + "```\n");
    Cli.write(
        estate, "notes.txt", "We changed the field\n" + RECORD + "since it was\ntoo short.\n");
    Cli.write(estate, "regs.cpy", "REC      DSECT\nKEY      DS    CL8\nR1       EQU   1\n");
    Cli.write(
        estate,
        "a.lst",
        "\f* A compiler, version 4   17-Feb-21 10:58 Page   1\n     1 IDENTIFICATION DIVISION.\n");
    Cli.write(estate, "MAP", "MAIN     CSECT\n         EXEC CICS RETURN\n         END\n");
    assertThat(Cli.run("check", estate).out())
        .contains("not COBOL: 6 files: .txt (2), .cpy (1), .lst (1), .md (1), no extension (1).")
        .contains("2 of 2 files with no error");
  }

  @ParameterizedTest
  @CsvSource({"broken.cbl, 1", "BROKEN, 1", "broken.cpy, 0"})
  void aBrokenProgramStaysAProgram(String name, int status) throws IOException {
    String header = status == 0 ? "" : "       IDENTIFICATON DIVISION.\n       PROGRAMID. T.\n";
    Cli.write(estate, name, header + "       PROCEDURE DIVISION.\n           MOVE TO TO.\n");
    assertThat(Cli.run("check", estate).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "4"})
  void aFolderSettlesTheEncodingOfAFileThatShowsLittle(String jobs) throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    String flag = Cli.program("01 A PIC X VALUE 'в'.\nCOPY REC.", "");
    Files.writeString(estate.resolve("a.cbl"), flag, cyrillic);
    Files.writeString(estate.resolve("rec.cpy"), "       01 B PIC X VALUE 'а'.\n", cyrillic);
    assertThat(field("encoding", estate.resolve("a.cbl"))).containsExactly("ISO-8859-1");
    Files.writeString(estate.resolve("b.cbl"), GOOD + "*> Остаток на счёте клиента\n", cyrillic);
    String french = GOOD + "*> Vérifié à la création: numéro, échéance et dépôt déjà reçus\n";
    Files.writeString(estate.resolve("c.cbl"), french, StandardCharsets.ISO_8859_1);
    Files.writeString(estate.resolve("d.cbl"), GOOD + "*> Проверка номера договора\n", cyrillic);
    assertThat(field("encoding", "--jobs", jobs, estate))
        .containsExactly(
            "windows-1251", "windows-1251", "ISO-8859-1", "windows-1251", "windows-1251");
    JsonNode first =
        Cli.run("values", "--dialect", "gnucobol", "--output", "json", estate).jsonLines().get(0);
    assertThat(first.get("items").findValuesAsText("text")).containsExactly("в", "а");
  }

  @Test
  void findsCopybooksAnywhereUnderTheFolder() throws IOException {
    Cli.write(estate, "src/a.cbl", COPYING);
    Cli.write(estate, "other/deep/rec.cpy", RECORD);
    assertThat(Cli.run("check", estate).out())
        .endsWith("2 of 2 files with no error: 0 errors, 0 warnings.\n");
  }

  @Test
  void summarisesCausesAndMissingCopybooks() throws IOException {
    Cli.write(estate, "a.cbl", COPYING);
    Cli.write(estate, "b.cbl", COPYING);
    Cli.write(estate, "c.cbl", BAD);
    Cli call = Cli.run("check", estate);
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out())
        .containsSubsequence(
            "c.cbl:7:8: error:",
            "    7 | MOVE 1 A.\n      |        ^",
            "2  copybook-not-found (warning)",
            "1  syntax (error)",
            "Missing copybooks",
            "2  REC",
            "2 of 3 files with no error: 1 error, 2 warnings.");
  }

  @Test
  void warningsFailOnlyAStrictRun() {
    assertThat(Cli.piped(COPYING, "check", "-").status()).isZero();
    assertThat(Cli.piped(COPYING, "check", "--strict", "-").status()).isEqualTo(1);
  }

  @Test
  void oneBadFileNeverStopsTheOthers() throws IOException {
    Path binary = Files.write(estate.resolve("binary.cbl"), new byte[] {0, 1, 2, 0, 0, 0, 3, 0, 0});
    Path good = Cli.write(estate, "good.cbl", GOOD);
    Cli call = Cli.run("check", "--output", "json", binary, estate.resolve("absent.cbl"), good);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("absent.cbl: no such file");
    assertThat(call.jsonLines())
        .map(line -> line.at("/diagnostics/0/severity").asText())
        .containsExactly("error", "error", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "check --output sarif",
        "parse",
        "parse --output html",
        "parse --profile",
        "values --output csv",
        "query //literal"
      })
  void anyNumberOfThreadsGivesTheSameOutput(String command) throws IOException {
    for (int i = 0; i < 30; i++) {
      String text = i % 7 == 0 ? GOOD + "DISPLAY 1.\n".repeat(300) : i % 2 == 0 ? BAD : COPYING;
      Cli.write(estate, "p" + i + ".cbl", text);
    }
    Cli.write(estate, "rec.cpy", RECORD);
    List<Cli> calls =
        Stream.of("1", "5")
            .map(
                jobs ->
                    Stream.concat(Stream.of(command.split(" ")), Stream.of("--jobs", jobs, estate)))
            .map(words -> Cli.run(words.toArray()))
            .toList();
    assertThat(calls.get(0).out()).isNotEmpty();
    assertThat(calls.get(1)).isEqualTo(calls.get(0));
  }

  @Test
  void theNearestProjectFileCountsAndTheCommandLineOverridesIt() throws IOException {
    Cli.write(estate, "cobtree.toml", "version = 1\ndialect = 'ibm'");
    Cli.write(estate, "a/deep/a.cbl", GOOD);
    Cli.write(estate, "b/cobtree.toml", "version = 1\ndialect = 'vms'");
    Cli.write(estate, "b/b.cbl", GOOD);
    assertThat(field("dialect", estate)).containsExactly("ibm", "vms");
    assertThat(field("dialect", estate, "--dialect", "ile")).containsExactly("ile", "ile");
    assertThat(field("dialect", estate, "--config", estate.resolve("b/cobtree.toml")))
        .containsExactly("vms", "vms");
    assertThat(field("dialect", estate, "--no-config")).doesNotContain("vms");
  }

  @Test
  void aProjectFileNamesFoldersAndDefines() throws IOException {
    Cli.write(
        estate, "cobtree.toml", "version = 1\ncopybook-folders = ['lib']\ndefines = { LEVEL = 2 }");
    Cli.write(estate, "lib/REC.cpy", RECORD);
    Path program =
        Cli.write(estate, "src/a.cbl", Cli.program(">>IF LEVEL = 2\nCOPY REC.\n>>END-IF", ""));
    assertThat(Cli.run("values", program).out()).contains("FROM-COPYBOOK");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          dialect = 'ibm'                        | begin the file with the line: version = 1
          version = 2                            | :1: version: this release reads only version = 1
          version = 1;dialekt = 'ibm'            | :2: dialekt: unknown key
          version = 1;dialect = ibm              | cobtree.toml:2:
          version = 1;strict = 'yes'             | write true or false
          version = 1;format = 'wide'            | unknown format 'wide'
          version = 1;copybook-folders = 'lib'   | write a list
          version = 1;copybook-folders = ['..']  | leads out of this file's folder
          """)
  void aWrongProjectFileIsExplained(String lines, String message) throws IOException {
    Cli.write(estate, "cobtree.toml", lines.replace(';', '\n'));
    Cli call = Cli.run("check", Cli.write(estate, "a.cbl", GOOD));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(message);
  }

  private static List<String> field(String name, Object... arguments) throws IOException {
    Object[] call =
        Stream.concat(Stream.of("check", "--output", "json"), Stream.of(arguments)).toArray();
    return Cli.run(call).jsonLines().stream()
        .map(line -> line.get(name))
        .map(JsonNode::asText)
        .toList();
  }
}
