package dev.cobtree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cobtree.model.DataItem;
import dev.cobtree.model.Diagnostic;
import dev.cobtree.model.SourceFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CopybookSearchTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({
    "BOOK, book.cpy",
    "book, BOOK.CPY",
    "BOOK, Book",
    "BOOK, book.cbl",
    "BOOK, book.txt",
    "'\"Book.inc\"', BOOK.INC",
    "BOOK OF SHOP, shop/book.cpy",
    "BOOK IN ELSEWHERE, book.cpy",
    "00123, 00123.cpy"
  })
  void isFoundInAnyCaseAndWithTheUsualExtensions(String name, String file) throws IOException {
    write("src/" + file, "01 FOUND PIC X.");
    assertThat(names(copy(name, Cobtree.builder()))).containsExactly("FOUND");
  }

  @Test
  void aTextFileOfAnotherLanguageIsNoCopybook() throws IOException {
    write("src/book.txt", "D Answer  DS\nD  Code   10I 0");
    assertThat(Trees.codes(copy("BOOK", Cobtree.builder()))).containsExactly("copybook-not-found");
  }

  @Test
  void aDataFileDoesNotHideTheCopybookOfItsName() throws IOException {
    write("src/book", "\1\2\3\4\5\6\7".repeat(9));
    assertThat(Trees.codes(copy("BOOK", Cobtree.builder()))).containsExactly("binary-file");
    write("src/book.cpb", "01 FOUND PIC X.");
    assertThat(names(copy("BOOK", Cobtree.builder()))).containsExactly("FOUND");
  }

  @Test
  void aNameThatLeadsElsewhereSaysWhichOptionAllowsIt() throws IOException {
    Path secret = write("private/secret.cpy", "01 SECRET PIC X.");
    Files.createDirectories(root.resolve("src"));
    Files.createSymbolicLink(root.resolve("src/link.cpy"), secret);
    for (String name :
        List.of(
            "\"../private/secret.cpy\"",
            '"' + secret.toString() + '"',
            "SECRET OF \"../private\"",
            "LINK")) {
      ParseResult refused = copy(name, Cobtree.builder());
      assertThat(refused.items()).as(name).isEmpty();
      assertThat(refused.diagnostics())
          .singleElement()
          .extracting(Diagnostic::message)
          .asString()
          .contains("allow it with -I")
          .endsWith("private");
      assertThat(names(copy(name, Cobtree.builder().copybookFolder(root.resolve("private")))))
          .as(name)
          .containsExactly("SECRET");
    }
  }

  @Test
  void inATreeTheNearestWinsAndADifferentRivalIsNamed() throws IOException {
    write("src/copy/book.cpy", "01 NEAR PIC X.");
    write("old/copy/book.cpy", "01 FAR PIC X.");
    ParseResult result = copy("BOOK", Cobtree.builder().copybookTree(root));
    assertThat(names(result)).containsExactly("NEAR");
    assertThat(Trees.codes(result)).containsExactly("copybook-ambiguous");
  }

  @Test
  void aChangedCopybookIsReadAgain() throws IOException {
    Cobtree cobtree = Cobtree.builder().format(SourceFormat.FREE).build();
    Path program = write("p.cob", "COPY BOOK.");
    write("book.cpy", "01 OLD PIC X.");
    assertThat(names(cobtree.parse(program))).containsExactly("OLD");
    write("book.cpy", "01 NEW PIC X.");
    assertThat(names(cobtree.parse(program))).containsExactly("NEW");
  }

  private ParseResult copy(String name, Cobtree.Builder builder) throws IOException {
    return builder
        .format(SourceFormat.FREE)
        .build()
        .parse(write("src/p.cob", "COPY " + name + "."));
  }

  private static List<String> names(ParseResult result) {
    return result.items().stream().map(DataItem::name).toList();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }
}
