package dev.cobtree.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cobtree.cli.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** The HTML page in headless Chromium. Screenshots are left in target/screenshots. */
class PageTest {
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeEach
  void startBrowser() {
    Optional<File> chromium = Cli.onPath("chromium");
    Optional<File> driver = Cli.onPath("chromedriver");
    assumeTrue(chromium.isPresent() && driver.isPresent(), "needs chromium and chromedriver");
    if (browser == null) {
      ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
      options.addArguments("--headless", "--disable-gpu", "--window-size=1560,900");
      options.addArguments("--disable-quic", "--no-first-run", "--disable-sync");
      options.addArguments("--disable-background-networking", "--disable-component-update");
      if ("root".equals(System.getProperty("user.name"))) {
        options.addArguments("--no-sandbox");
      }
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(),
              options);
    }
  }

  @AfterEach
  void noScriptFailed() {
    if (browser != null) {
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
          .noneMatch(entry -> entry.getLevel().equals(Level.SEVERE));
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
      browser = null;
    }
  }

  @Test
  void aWordOfTheSourceSelectsItsNodeAndItsBytes() throws IOException {
    open(Cli.INVOICE);
    click("source", "19.95");
    assertThat(text("#tree .chosen")).contains("numericLiteral", "19.95");
    assertThat(text("#items .chosen")).contains("UNIT-PRICE");
    assertThat(text("#bytes .chosen")).isEqualTo("0001995C");
    click("items", "05 UNIT-PRICE");
    screenshot("page");
  }

  @Test
  void aNodeSelectsItsSourceAndItsItem() throws IOException {
    open(Cli.INVOICE);
    click("tree", "05 QUANTITY PIC S9(4) COMP VALUE 12.");
    assertThat(text("#source .chosen")).isEqualTo("05  QUANTITY    PIC S9(4) COMP VALUE 12.");
    assertThat(text("#bytes .chosen")).isEqualTo("000C");
  }

  @Test
  void aByteLeadsIntoItsCopybook() throws IOException {
    open(Cli.INVOICE);
    click("bytes", "5D");
    assertThat(text("#files :checked")).endsWith("CUSTOMER.cpy");
    assertThat(text("#source .chosen")).startsWith("05  BALANCE");
    assertThat(text("#tree .chosen")).contains("dataDescriptionEntry", "BALANCE");
    assertThat(text("#caption")).startsWith("BALANCE: 3 bytes at 7");
  }

  @Test
  void aCopyStatementLinksToItsCopybook() throws IOException {
    open(Cli.INVOICE);
    click("source", "CUSTOMER.cpy");
    click("source", "1042");
    assertThat(text("#bytes .chosen")).isEqualTo("F0F0F1F0F4F2");
  }

  @Test
  void aNameInAStatementShowsItsItem() throws IOException {
    open(Cli.INVOICE);
    type("/", "BY TOTAL", Keys.ESCAPE, Keys.ARROW_DOWN);
    assertThat(text("#items .chosen")).contains("01 TOTAL");
  }

  @Test
  void aNameLeadsToItsDeclarationAndListsItsUses() throws IOException {
    open(Cli.INVOICE);
    click("source", "IS-TRADE");
    assertThat(text("#items .chosen")).contains("KIND");
    type("d");
    assertThat(text("#files :checked")).endsWith("CUSTOMER.cpy");
    assertThat(text("#source .chosen")).isEqualTo("IS-TRADE");
    click("names", "IF");
    click("source", "TOTAL");
    assertThat(texts("#names .use"))
        .containsExactly(
            "line 16writeCOMPUTEPRICE-ORDER",
            "line 17readIFPRICE-ORDER",
            "line 18updateMULTIPLYPRICE-ORDER",
            "line 20passCALLPRICE-ORDER");
    click("names", "update");
    assertThat(text("#source .within .gutter")).isEqualTo("18");
    screenshot("names");
  }

  @Test
  void aQualifiedNameShowsTheRightOneOfTwoItems() throws IOException {
    String entries = "01 G. 05 B PIC 9 VALUE 1.\n01 H. 05 B PIC 9 VALUE 2.";
    open(Cli.write(folder, "two.cbl", Cli.program(entries, "DISPLAY B OF H.")));
    type("/", "B OF H");
    assertThat(text("#bytes .chosen")).isEqualTo("32");
    assertThat(text("#names .bar button")).isEqualTo("Declared at line 6");
  }

  @Test
  void searchFindsTextInEveryFileAndRulesByName() throws IOException {
    open(Cli.INVOICE);
    type("/", "is-trade");
    assertThat(text("#found")).isEqualTo("1 of 2");
    type(Keys.ENTER);
    assertThat(text("#files :checked")).endsWith("CUSTOMER.cpy");
    assertThat(text("#source .match")).isEqualTo("IS-TRADE");
    assertThat(text("#items .chosen")).contains("KIND");
    type(Keys.ESCAPE, "/", "callStatement");
    assertThat(text("#source .chosen")).isEqualTo("CALL \"LEDGER\" USING CUSTOMER TOTAL");
    type("(");
    assertThat(text("#found")).isEqualTo("no match");
  }

  @Test
  void everyPaneWorksByKeyboard() throws IOException {
    open(Cli.INVOICE);
    type("/", Keys.TAB, Keys.TAB, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(text("#tree .chosen")).isEqualTo("DIVISION");
    type(Keys.TAB, Keys.TAB, Keys.TAB, Keys.HOME, Keys.ARROW_LEFT);
    assertThat(count("#tree .row")).isEqualTo(1);
    type(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(text("#tree .chosen")).contains("programUnit");
    type(Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_DOWN);
    assertThat(text("#bytes .chosen")).isEqualTo("F0F0F1F0F4F2");
  }

  @Test
  void markupInAProgramOrItsNameStaysText() throws IOException {
    String literal = "</script><!--<img src=x onerror=alert(1)>";
    String entries = "01 A PIC X(50) VALUE '" + literal + "'. *> </script><b>";
    open(Cli.write(folder, "\"><i>&amp;.cbl", Cli.program(entries, "STOP RUN.")));
    click("source", literal);
    assertThat(text("#tree .chosen")).contains(literal);
    assertThat(text("#caption")).contains(literal);
    assertThat(text("#programs")).endsWith("\"><i>&amp;.cbl");
    assertThat(count("img, i, main b")).isZero();
  }

  @Test
  void holdsSeveralProgramsAndLeadsToTheirErrors() throws IOException {
    Cli.write(folder, "a.cbl", "");
    Cli.write(folder, "b.cbl", Cli.program("01 A PIC X.", "MOVE 1 A.\nSTOP RUN."));
    open(folder);
    browser.findElement(By.cssSelector("#programs option:last-child")).click();
    browser.findElement(By.cssSelector("#diagnostics button")).click();
    assertThat(text("#diagnostics")).contains("b.cbl:7:8", "expected TO");
    assertThat(text("#source .chosen")).isEqualTo("A");
    screenshot("error");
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
    browser.findElement(By.id("expand")).click();
    type("/", "ITEM-4999 =");
    assertThat(text("#source .within .gutter")).isEqualTo("10006");
    assertThat(text("#tree .chosen")).contains("ITEM-4999");
    assertThat(text("#bytes .chosen")).isEqualTo("34393939");
    assertThat(count("*")).isLessThan(4000);
    screenshot("long");
    browser.executeAsyncScript(
        "source.addEventListener('scroll', arguments[0].bind(null, 0)); source.scrollTop = 50000");
    assertThat(text("#source")).contains("01 ITEM-2500 ");
  }

  private void open(Object path) throws IOException {
    Path page = Cli.write(folder, "page.html", Cli.run("parse", "--output", "html", path).out());
    browser.get(page.toUri().toString());
  }

  private static void click(String pane, String text) {
    String path = "//*[@id='%s']//span[normalize-space(text())='%s']".formatted(pane, text);
    browser.findElement(By.xpath(path)).click();
  }

  private static void type(CharSequence... keys) {
    Stream.of(keys).forEach(key -> new Actions(browser).sendKeys(key).perform());
  }

  private static String text(String selector) {
    return String.join("", texts(selector));
  }

  private static int count(String selector) {
    return texts(selector).size();
  }

  private static List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) browser.executeScript(script, selector))
        .stream().map(String::valueOf).toList();
  }

  private static void screenshot(String name) throws IOException {
    Path screenshots = Files.createDirectories(Path.of("target/screenshots"));
    Files.write(screenshots.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
  }
}
