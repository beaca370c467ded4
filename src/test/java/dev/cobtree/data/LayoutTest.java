package dev.cobtree.data;

import static dev.cobtree.data.Descriptions.firstHex;
import static dev.cobtree.data.Descriptions.hex;
import static dev.cobtree.data.Descriptions.item;
import static dev.cobtree.data.Descriptions.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cobtree.ParseResult;
import dev.cobtree.model.DataItem;
import dev.cobtree.model.SourceFormat;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  @Test
  void theStrideOfATableHoldsItsSlackBytes() {
    ParseResult result =
        read("hp3000", "01 R. 05 T PIC S9(4) COMP SYNC OCCURS 3. 05 U PIC X OCCURS 2.");
    assertThat(item(result, "T").size()).hasValue(2);
    assertThat(item(result, "T").stride()).hasValue(4);
    assertThat(item(result, "U").stride()).hasValue(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ibm           | PIC 9(4) COMP SYNC  | 2
      ibm           | PIC 9(18) COMP SYNC | 4
      ibm           | COMP-2 SYNC         | 8
      ibm           | PIC 9(4) COMP       | 1
      bs2000        | PIC 9(18) COMP SYNC | 4
      vms           | PIC 9(18) COMP SYNC | 8
      vms ALIGNMENT | PIC 9(9) COMP       | 4
      hp3000        | PIC 9(4) COMP SYNC  | 4
      hp3000 SYNC16 | PIC 9(9) COMP SYNC  | 2
      hp3000        | INDEX               | 4
      ile           | PIC 9(9) BINARY SYNC | 1
      ile           | POINTER             | 16
      """)
  void alignsAfterOneByte(String compiler, String clauses, int offset) {
    ParseResult result = read(compiler, "01 R. 05 A PIC X. 05 B " + clauses + ".");
    assertThat(item(result, "B").offset()).hasValue(offset);
  }

  @Test
  void openVmsStartsATableOnItsStrictestBoundary() {
    String entries =
        "01 R. 05 PIC X. 05 OCCURS 3. 10 PIC X. 10 PIC 9(4) COMP SYNC. 10 PIC X. 05 PIC X.";
    assertThat(places(read("vms", entries))).isEqualTo("0+21 0+1 2+5 2+1 4+2 6+1 20+1");
  }

  @Test
  void ileFillsTheSlackAroundAPointerWithSpaces() {
    ParseResult result = read("ile", "01 R. 05 OCCURS 1. 10 PIC X(14). 10 POINTER. 10 PIC X(5).");
    assertThat(firstHex(result))
        .isEqualTo("..".repeat(14) + "4040" + "..".repeat(21) + "40".repeat(11));
  }

  @Test
  void ibmGivesSlackToTheGroupBeforeIt() {
    ParseResult result = read("ibm", "01 R SYNC. 05 G. 10 PIC X. 05 H. 10 PIC 9(9) COMP.");
    assertThat(places(result)).isEqualTo("0+8 0+4 0+1 4+4 4+4");
  }

  @Test
  void aDirectiveInACommentLineAlignsItemsOnOpenVms() {
    String entries =
        "01 R.\n*DC SET ALIGNMENT\n 05 PIC X. 05 PIC 9(9) COMP.\n*DC END-SET ALIGNMENT\n 05 PIC X. 05 PIC 9(9) COMP.";
    ParseResult result =
        Descriptions.builder("vms")
            .format(SourceFormat.TERMINAL)
            .build()
            .parse("aligned.cob", Descriptions.program("", entries));
    assertThat(places(result)).isEqualTo("0+13 0+1 4+4 8+1 9+4");
  }

  @Test
  void aTableValueRunsThroughAllDimensions() {
    String entries =
        "01 R. 05 OCCURS 2. 10 PIC 9 OCCURS 3 VALUES FROM (1 2) ARE 1 2 REPEATED 2 TIMES.";
    assertThat(firstHex(read("bs2000", entries))).isEqualTo("..F1F2F1F2..");
  }

  @Test
  void redefinitionsAndRenamingsShowTheBytesBeneathThem() {
    ParseResult result =
        read(
            "ibm",
            """
            01 R. 05 A PIC X(3) VALUE "ABC". 05 B REDEFINES A. 10 PIC X. 10 C PIC XX.
              05 WIDER REDEFINES A PIC X(4). 05 D PIC X VALUE "D".
            66 E RENAMES C THRU D.
            """);
    assertThat(firstHex(result)).isEqualTo("C1C2C3..C4");
    assertThat(hex(item(result, "C"))).isEqualTo("C2C3");
    assertThat(hex(item(result, "E"))).isEqualTo("C2C3..C4");
  }

  @Test
  void aMissingCopybookHidesOnlyWhatItCouldChange() {
    ParseResult result = read("ibm", "01 R. 05 PIC X. COPY ABSENT. 05 PIC XX. 01 S PIC X.");
    assertThat(places(result)).isEqualTo("0+? 0+1 ?+2 0+1");
  }

  private static String places(ParseResult result) {
    return result.items().stream().map(LayoutTest::place).collect(Collectors.joining(" "));
  }

  private static String place(DataItem item) {
    return (item.offset().orElse(-1) + "+" + item.size().orElse(-1)).replace("-1", "?");
  }
}
