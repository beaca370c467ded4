package dev.cobtree.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cobtree.cli.Cli;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The HTML page in headless Chromium. Screenshots are left in target/screenshots. */
class PageTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  @TempDir Path folder;

  @Test
  void aWordOfTheSourceSelectsItsNodeAndItsBytes() throws IOException {
    open(Cli.INVOICE);
    BROWSER.click("source", "19.95");
    assertThat(BROWSER.text("#tree .chosen")).contains("numericLiteral", "19.95");
    assertThat(BROWSER.text("#items .chosen")).contains("UNIT-PRICE");
    assertThat(BROWSER.text("#bytes .chosen")).isEqualTo("0001995C");
    BROWSER.click("items", "05 UNIT-PRICE");
    BROWSER.screenshot("page");
  }

  @Test
  void aNodeSelectsItsSourceAndItsItem() throws IOException {
    open(Cli.INVOICE);
    BROWSER.click("tree", "05 QUANTITY PIC S9(4) COMP VALUE 12.");
    assertThat(BROWSER.text("#source .chosen"))
        .isEqualTo("05  QUANTITY    PIC S9(4) COMP VALUE 12.");
    assertThat(BROWSER.text("#bytes .chosen")).isEqualTo("000C");
  }

  @Test
  void aByteLeadsIntoItsCopybook() throws IOException {
    open(Cli.INVOICE);
    BROWSER.click("bytes", "5D");
    assertThat(BROWSER.text("#files :checked")).endsWith("CUSTOMER.cpy");
    assertThat(BROWSER.text("#source .chosen")).startsWith("05  BALANCE");
    assertThat(BROWSER.text("#tree .chosen")).contains("dataDescriptionEntry", "BALANCE");
    assertThat(BROWSER.text("#caption")).startsWith("BALANCE: 3 bytes at 7");
  }

  @Test
  void aCopyStatementLinksToItsCopybook() throws IOException {
    open(Cli.INVOICE);
    BROWSER.click("source", "CUSTOMER.cpy");
    BROWSER.click("source", "1042");
    assertThat(BROWSER.text("#bytes .chosen")).isEqualTo("F0F0F1F0F4F2");
  }

  @Test
  void aNameInAStatementShowsItsItem() throws IOException {
    open(Cli.INVOICE);
    BROWSER.type("/", "BY TOTAL", Keys.ESCAPE, Keys.ARROW_DOWN);
    assertThat(BROWSER.text("#items .chosen")).contains("01 TOTAL");
  }

  @Test
  void aNameLeadsToItsDeclarationAndListsItsUses() throws IOException {
    open(Cli.INVOICE);
    BROWSER.click("source", "IS-TRADE");
    assertThat(BROWSER.text("#items .chosen")).contains("KIND");
    BROWSER.type("d");
    assertThat(BROWSER.text("#files :checked")).endsWith("CUSTOMER.cpy");
    assertThat(BROWSER.text("#source .chosen")).isEqualTo("IS-TRADE");
    BROWSER.click("names", "IF");
    BROWSER.click("source", "TOTAL");
    assertThat(BROWSER.texts("#names .use"))
        .containsExactly(
            "line 16writeCOMPUTEPRICE-ORDER",
            "line 17readIFPRICE-ORDER",
            "line 18updateMULTIPLYPRICE-ORDER",
            "line 20passCALLPRICE-ORDER");
    BROWSER.click("names", "update");
    assertThat(BROWSER.text("#source .within .gutter")).isEqualTo("18");
    BROWSER.screenshot("names");
  }

  @Test
  void aQualifiedNameShowsTheRightOneOfTwoItems() throws IOException {
    String entries = "01 G. 05 B PIC 9 VALUE 1.\n01 H. 05 B PIC 9 VALUE 2.";
    open(Cli.write(folder, "two.cbl", Cli.program(entries, "DISPLAY B OF H.")));
    BROWSER.type("/", "B OF H");
    assertThat(BROWSER.text("#bytes .chosen")).isEqualTo("32");
    assertThat(BROWSER.text("#names .bar button")).isEqualTo("Declared at line 6");
  }

  @Test
  void searchFindsTextInEveryFileAndRulesByName() throws IOException {
    open(Cli.INVOICE);
    BROWSER.type("/", "is-trade");
    assertThat(BROWSER.text("#found")).isEqualTo("1 of 2");
    BROWSER.type(Keys.ENTER);
    assertThat(BROWSER.text("#files :checked")).endsWith("CUSTOMER.cpy");
    assertThat(BROWSER.text("#source .match")).isEqualTo("IS-TRADE");
    assertThat(BROWSER.text("#items .chosen")).contains("KIND");
    BROWSER.type(Keys.ESCAPE, "/", "callStatement");
    assertThat(BROWSER.text("#source .chosen")).isEqualTo("CALL \"LEDGER\" USING CUSTOMER TOTAL");
    BROWSER.type("(");
    assertThat(BROWSER.text("#found")).isEqualTo("no match");
  }

  @Test
  void everyPaneWorksByKeyboard() throws IOException {
    open(Cli.INVOICE);
    BROWSER.type("/", Keys.TAB, Keys.TAB, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(BROWSER.text("#tree .chosen")).isEqualTo("DIVISION");
    BROWSER.type(Keys.TAB, Keys.TAB, Keys.TAB, Keys.HOME, Keys.ARROW_LEFT);
    assertThat(BROWSER.count("#tree .row")).isEqualTo(1);
    BROWSER.type(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(BROWSER.text("#tree .chosen")).contains("programUnit");
    BROWSER.type(Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_DOWN);
    assertThat(BROWSER.text("#bytes .chosen")).isEqualTo("F0F0F1F0F4F2");
  }

  @Test
  void markupInAProgramOrItsNameStaysText() throws IOException {
    String literal = "</script><!--<img src=x onerror=alert(1)>";
    String entries = "01 A PIC X(50) VALUE '" + literal + "'. *> </script><b>";
    open(Cli.write(folder, "\"><i>&amp;.cbl", Cli.program(entries, "STOP RUN.")));
    BROWSER.click("source", literal);
    assertThat(BROWSER.text("#tree .chosen")).contains(literal);
    assertThat(BROWSER.text("#caption")).contains(literal);
    assertThat(BROWSER.text("#programs")).endsWith("\"><i>&amp;.cbl");
    assertThat(BROWSER.count("img, i, main b")).isZero();
  }

  @Test
  void holdsSeveralProgramsAndLeadsToTheirErrors() throws IOException {
    Cli.write(folder, "a.cbl", "");
    Cli.write(folder, "b.cbl", Cli.program("01 A PIC X.", "MOVE 1 A.\nSTOP RUN."));
    open(folder);
    BROWSER.driver().findElement(By.cssSelector("#programs option:last-child")).click();
    BROWSER.driver().findElement(By.cssSelector("#diagnostics button")).click();
    assertThat(BROWSER.text("#diagnostics")).contains("b.cbl:7:8", "expected TO");
    assertThat(BROWSER.text("#source .chosen")).isEqualTo("A");
    BROWSER.screenshot("error");
  }

  @Test
  void drawsOnlyWhatIsInViewOfALongProgram() throws IOException {
    StringBuilder entries = new StringBuilder();
    StringBuilder statements = new StringBuilder();
    for (int i = 0; i < 5000; i++) {
      entries.append("01 ITEM-%d PIC 9(4) VALUE %d.\n".formatted(i, i));
      statements.append("COMPUTE ITEM-%d = ITEM-0 + 1.\n".formatted(i));
    }
    open(Cli.write(folder, "long.cbl", Cli.program(entries.toString(), statements.toString())));
    BROWSER.driver().findElement(By.id("expand")).click();
    BROWSER.type("/", "ITEM-4999 =");
    assertThat(BROWSER.text("#source .within .gutter")).isEqualTo("10006");
    assertThat(BROWSER.text("#tree .chosen")).contains("ITEM-4999");
    assertThat(BROWSER.text("#bytes .chosen")).isEqualTo("34393939");
    assertThat(BROWSER.count("*")).isLessThan(4000);
    BROWSER.screenshot("long");
    BROWSER
        .driver()
        .executeAsyncScript(
            "source.addEventListener('scroll', arguments[0].bind(null, 0)); source.scrollTop = 50000");
    assertThat(BROWSER.text("#source")).contains("01 ITEM-2500 ");
  }

  private void open(Object path) throws IOException {
    BROWSER.open(folder, "parse", "--output", "html", path);
  }
}
