package dev.cobtree.references;

import static dev.cobtree.grammar.CobolParser.RULE_condition;
import static dev.cobtree.grammar.CobolParser.RULE_identifier;
import static dev.cobtree.references.Programs.symbol;
import static dev.cobtree.references.Programs.withItems;
import static dev.cobtree.references.Programs.withStatements;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cobtree.ParseResult;
import dev.cobtree.grammar.CobolParser.ConditionContext;
import dev.cobtree.grammar.CobolParser.IfStatementContext;
import dev.cobtree.grammar.CobolParser.SelectionObjectContext;
import dev.cobtree.model.Reference;
import dev.cobtree.model.Symbol;
import dev.cobtree.suite.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The symbols and references of the Java API. */
class ReferencesTest {
  /** The references in statements, each as its access, with a star if it is implied. */
  private static String accesses(Symbol symbol) {
    return symbol.references().stream()
        .filter(r -> r.statement() != null)
        .map(r -> r.access() + (r.implied() ? "*" : ""))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ADD NUM TO NUM GIVING NUM                     | NUM       | read read write
      DIVIDE 2 INTO NUM                             | NUM       | update
      MOVE 1 TO T (NUM) TXT (NUM:NUM)               | NUM       | read read read
      MOVE LENGTH OF NUM TO B OF G                  | NUM       | mention
      MOVE 1 TO B OF G                              | G         | mention
      MOVE H::ROW::CEL (1, 2) TO TXT                | ROW       | mention
      MOVE H::ROW::CEL (1, 2) TO TXT                | CEL       | read
      CALL "S" USING NUM CONTENT NUM NUM REFERENCE NUM RETURNING NUM | NUM | pass read read pass write
      CALL "S" USING NUM (1:2) T (NUM)              | NUM       | pass read
      SET PTR TO ADDRESS OF NUM                     | NUM       | pass
      SET IS-ONE TO TRUE IF IS-ONE CONTINUE         | NUM       | write* read*
      INSPECT TXT TALLYING NUM FOR ALL "A"          | TXT       | read
      INSPECT TXT REPLACING ALL "A" BY "B"          | TXT       | update
      STRING TXT DELIMITED SIZE INTO TXT            | TXT       | read write
      PERFORM LAST-ONE VARYING NUM FROM NUM BY 1 UNTIL NUM > 2 | NUM | update read read
      SEARCH T WHEN T (IX) = 1 CONTINUE             | IX        | update* read
      READ PLAIN WRITE PLAIN-REC                    | PLAIN     | read write*
      READ PLAIN WRITE PLAIN-REC FROM TXT           | PLAIN-REC | write* update
      OPEN INPUT PLAIN KEYED                        | OUTCOME   | write*
      PERFORM LAST-ONE THRU LAST-ONE GO TO LAST-ONE | LAST-ONE  | perform perform-end go-to
      MOVE 1 TO RETURN-CODE                         | RETURN-CODE | write
      """)
  void eachReferenceHasItsAccess(String statements, String name, String accesses) {
    assertThat(accesses(symbol(withStatements("ibm", statements), name))).isEqualTo(accesses);
  }

  @Test
  void correspondingPairsOnlyWhatTheStandardPairs() {
    String members =
        "05 A PIC 9. 05 S. 10 C PIC 9. 05 X PIC X. 05 R REDEFINES X PIC 9. 05 O PIC 9 OCCURS 2.";
    ParseResult result =
        withItems(
            "ibm",
            "01 G. " + members + " 01 H. " + members + " 05 C PIC 9.",
            "MOVE CORR G TO H ADD CORR G TO H");
    assertThat(
            result.symbols().stream()
                .filter(s -> s.item() != null)
                .map(s -> s.name() + ":" + accesses(s)))
        .containsExactly(
            "G:read read",
            "A:read* read*",
            "S:",
            "C:read* read*",
            "X:read*",
            "R:",
            "O:",
            "H:write update",
            "A:write* update*",
            "S:",
            "C:write* update*",
            "X:write*",
            "R:",
            "O:",
            "C:",
            "PASSED:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MOVE 1 TO REC HEAD TAIL OTHER-REC                | TAIL | REC
      MOVE 1 TO HEAD TAIL                              | REC  | HEAD TAIL
      MOVE 1 TO LOW HIGH ALIAS                         | TAIL | HIGH ALIAS
      MOVE 1 TO REC (1:2) REC (3:)                     | HEAD | REC
      MOVE 1 TO LEFT-1 (N) RIGHT-1 (N) PAIR (N)        | LEFT-1 | PAIR
      MOVE 1 TO LEFT-1 (N) RIGHT-1 (N) RIGHT-1 (2)     | SECOND-BYTE | RIGHT-1
      CALL "S" USING REC CONTENT ALIAS                 | TAIL | REC
      DISPLAY REC MOVE CORR OTHER-REC TO REC           | TAIL | ''
      MOVE 1 TO TAIL SET AT-END TO TRUE                | AT-END | TAIL
      """)
  void writesReachAnItemThroughOthers(String statements, String name, String through) {
    String items =
        """
        01 REC. 05 HEAD PIC XX. 05 TAIL PIC XX. 88 AT-END VALUE "E". 66 ALIAS RENAMES HEAD THRU TAIL.
        01 VIEW REDEFINES REC. 05 LOW PIC X. 05 HIGH PIC XX.
        01 OTHER-REC. 05 HEAD-2 PIC XX. 01 N PIC 9.
        01 PAIRS. 05 PAIR OCCURS 3. 10 LEFT-1 PIC X. 10 RIGHT-1 PIC X.
        01 BYTES REDEFINES PAIRS. 05 PIC X. 05 SECOND-BYTE PIC X.
        """;
    List<Reference> writes = symbol(withItems("ibm", items, statements), name).overlappingWrites();
    assertThat(writes.stream().map(r -> r.symbol().name()).collect(Collectors.joining(" ")))
        .isEqualTo(through);
  }

  @Test
  void redefinitionsWithinAGroupShareOnlyTheirOwnBytes() {
    String items =
        "01 R. 05 A PIC XX. 05 B PIC XX. 05 C REDEFINES B. 10 C1 PIC X. 10 C2 PIC X. 05 D REDEFINES B PIC X. 05 E PIC X.";
    ParseResult result = withItems("ibm", items, "MOVE 1 TO E D C2 C1 B A R");
    assertThat(symbol(result, "C1").overlappingWrites())
        .extracting(r -> r.symbol().name())
        .containsExactly("D", "B", "R");
    assertThat(symbol(result, "B").overlappingWrites())
        .extracting(r -> r.symbol().name())
        .containsExactly("D", "C2", "C1", "R");
  }

  @Test
  void theRecordsOfAFileShareItsArea() {
    ParseResult result = withStatements("ibm", "MOVE 1 TO PLAIN-NUM READ KEYED");
    assertThat(symbol(result, "PLAIN-REC").overlappingWrites())
        .extracting(r -> r.symbol().name())
        .containsExactly("PLAIN-NUM");
    assertThat(symbol(result, "REST").overlappingWrites())
        .extracting(Reference::statement)
        .containsExactly("READ");
    String same = Programs.FILES + "I-O-CONTROL. SAME RECORD AREA FOR PLAIN KEYED.";
    result =
        Programs.read(
            "ibm", Programs.text(same, Programs.RECORDS, Programs.ITEMS, "MOVE 1 TO PLAIN-NUM"));
    assertThat(symbol(result, "KEY-1").overlappingWrites()).hasSize(1);
    assertThat(symbol(result, "REST").overlappingWrites()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      IF NUM = 1 OR BIN OR IS-ONE           | NUM = 1 OR NUM = BIN OR IS-ONE
      IF NUM > 1 AND NOT < 3 OR 4           | NUM > 1 AND NUM NOT < 3 OR NUM NOT < 4
      IF NUM NOT EQUAL 1 OR 2               | NUM NOT EQUAL 1 OR NUM NOT EQUAL 2
      IF NOT NUM = 1 OR 2                   | NOT NUM = 1 OR NUM = 2
      IF NOT (NUM GREATER 1 OR < 3)         | NOT (NUM GREATER 1 OR NUM < 3)
      IF NUM + 1 = (1 OR 2) AND TXT NUMERIC | (NUM + 1 = 1 OR NUM + 1 = 2) AND TXT NUMERIC
      EVALUATE NUM WHEN > 1 AND < 4         | NUM > 1 AND NUM < 4
      """)
  void anAbbreviatedConditionHasItsFullForm(String start, String full) {
    ParseResult result = withStatements("gnucobol", start + " CONTINUE");
    ParseTree last = null;
    for (ParseTree node : Trees.findAllRuleNodes(result.tree(), RULE_condition)) {
      last =
          node.getParent() instanceof IfStatementContext
                  || node.getParent() instanceof SelectionObjectContext
              ? node
              : last;
    }
    assertThat(result.fullForm((ConditionContext) last)).isEqualTo(full);
  }

  @Test
  void aNameNodeLeadsToItsSymbol() {
    ParseResult result = withStatements("ibm", "MOVE B OF H TO NOPE");
    List<ParseTree> names = List.copyOf(Trees.findAllRuleNodes(result.tree(), RULE_identifier));
    Symbol found = result.symbol(names.get(0));
    assertThat(found.owner())
        .isSameAs(symbol(result, "H"))
        .isSameAs(result.symbol(names.get(0).getChild(1).getChild(1)));
    assertThat(found.item().offset()).hasValue(0);
    assertThat(result.symbol(found.node().getChild(1))).isSameAs(found);
    assertThat(result.symbol(names.get(1))).isNull();
    Reference only = found.references().get(0);
    assertThat(only.node()).isSameAs(names.get(0));
    assertThat(only.statement() + " in " + only.procedure().name()).isEqualTo("MOVE in START-HERE");
    assertThat(result.location(result.tokens().get(only.tokenIndex()))).isEqualTo(only.location());
  }

  @Test
  void theMembersOfATypeAreNamesWhereItIsUsed() {
    String items =
        "78 K VALUE 2. 01 PT TYPEDEF. 05 X PIC 9(K). 88 NIL VALUE 0. 01 A TYPE PT. 01 B TYPE PT.";
    ParseResult result = withItems("gnucobol", items, "IF NIL OF B MOVE 1 TO X OF A");
    assertThat(result.allDiagnostics()).isEmpty();
    assertThat(
            result.symbols().stream()
                .filter(s -> s.name().equals("X"))
                .map(s -> s.owner().name() + ":" + accesses(s)))
        .containsExactly("PT:", "A:write", "B:read*");
    assertThat(symbol(result, "PT").references()).hasSize(2);
    assertThat(symbol(result, "K").references()).hasSize(1);
  }

  @Test
  void aParagraphOfTheSameSectionNeedsNoQualifier() {
    ParseResult result =
        withStatements(
            "ibm",
            "GO TO DONE. DONE. EXIT. SECOND-PART SECTION. DONE. GO TO DONE. THIRD-PART SECTION. P. GO TO DONE");
    assertThat(
            result.symbols().stream()
                .filter(s -> s.name().equals("DONE"))
                .map(s -> s.references().get(0).procedure().name()))
        .containsExactly("START-HERE", "DONE");
    assertThat(Programs.findings(result)).containsExactly("error ambiguous-reference");
  }

  @Test
  void manyItemsOfOneNameAreToldApart() {
    StringBuilder items = new StringBuilder();
    StringBuilder statements = new StringBuilder();
    for (int row = 0; row < 30; row++) {
      items.append("01 R" + row + ".\n");
      for (int column = 0; column < 30; column++) {
        items.append("05 C" + column + ". 10 MID. 15 F PIC X.\n");
        statements.append("MOVE 1 TO F OF MID OF C" + column + " OF R" + row + "\n");
      }
    }
    ParseResult result =
        withItems(
            "ibm", items.toString(), statements + "MOVE 1 TO F OF R1 MOVE 1 TO F OF R1 OF C1");
    assertThat(
            result.symbols().stream()
                .filter(s -> s.name().equals("F"))
                .map(s -> s.references().get(0).tokenIndex())
                .toList())
        .hasSize(900)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(Programs.findings(result))
        .containsExactly("error ambiguous-reference", "error undeclared-name");
  }

  /** The rule of the standard, applied to every item, is the measure for the index. */
  @Test
  void qualificationAgreesWithAPlainSearch() {
    Random random = new Random(1);
    StringBuilder items = new StringBuilder();
    List<List<String>> paths = new ArrayList<>();
    List<String> path = new ArrayList<>();
    int[] depths = new int[401];
    for (int i = 1; i < 400; i++) {
      depths[i] =
          random.nextInt(4) > 0
              ? Math.min(7, depths[i - 1] + 1)
              : random.nextInt(depths[i - 1] + 1);
    }
    for (int i = 0; i < 400; i++) {
      path.subList(0, path.size() - depths[i]).clear();
      path.add(0, "N" + random.nextInt(1 + random.nextInt(6)));
      paths.add(List.copyOf(path));
      items
          .append(depths[i] + 1)
          .append(' ')
          .append(path.get(0))
          .append(depths[i + 1] > depths[i] ? ".\n" : " PIC X.\n");
    }
    List<List<String>> names = new ArrayList<>();
    for (int i = 0; i < 450; i++) {
      List<String> name = new ArrayList<>(paths.get(random.nextInt(400)));
      if (name.size() > 1 && i % 2 == 0) {
        name.remove(1 + random.nextInt(name.size() - 1));
      }
      if (i % 5 == 0) {
        Collections.shuffle(name, random);
      }
      names.add(name);
    }
    String statements =
        names.stream()
            .map(name -> "DISPLAY " + String.join(" OF ", name))
            .collect(Collectors.joining("\n"));
    ParseResult result = withItems("ibm", items.toString(), statements);
    List<ParseTree> nodes = List.copyOf(Trees.findAllRuleNodes(result.tree(), RULE_identifier));
    int resolved = 0;
    for (int i = 0; i < names.size(); i++) {
      List<String> name = names.get(i);
      int[] matches =
          IntStream.range(0, 400).filter(item -> qualifies(name, paths.get(item))).toArray();
      Symbol found = result.symbol(nodes.get(i));
      assertThat(found == null ? -1 : found.item().index())
          .as("%s", name)
          .isEqualTo(matches.length == 1 ? matches[0] : -1);
      resolved += found == null ? 0 : 1;
    }
    assertThat(resolved).isGreaterThan(50);
  }

  private static boolean qualifies(List<String> name, List<String> path) {
    int matched = 1;
    for (int i = 1; i < path.size() && matched < name.size(); i++) {
      matched += path.get(i).equals(name.get(matched)) ? 1 : 0;
    }
    return name.get(0).equals(path.get(0)) && matched == name.size();
  }

  @Test
  void aDeepProgramIsResolvedOnASmallStack() throws InterruptedException {
    ParseResult result =
        withStatements("ibm", "IF NUM = 1 CONTINUE ELSE\n".repeat(1000) + "MOVE 1 TO NOPE");
    List<String> found = new ArrayList<>();
    Thread small =
        new Thread(null, () -> found.addAll(Programs.findings(result)), "small", 128 << 10);
    small.start();
    small.join();
    assertThat(found).containsExactly("error undeclared-name");
  }

  static List<Samples.Sample> samples() {
    return Samples.all();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void everySymbolOfAMutatedSampleAnswers(Samples.Sample sample) throws IOException {
    String original = new String(Files.readAllBytes(sample.path()), StandardCharsets.ISO_8859_1);
    List<String> words = List.of(original.split("(?<=\\S)(?=[ .\\n()])", -1));
    Random random = new Random(sample.name().hashCode());
    for (int i = 0; i < Integer.getInteger("names.mutations", 12); i++) {
      List<String> mutated = new ArrayList<>(words);
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        mutated.set(
            random.nextInt(words.size()),
            random.nextBoolean() ? "" : words.get(random.nextInt(words.size())));
      }
      ParseResult result = sample.cobtree().parse("mutated.cbl", String.join("", mutated));
      for (Symbol symbol : result.symbols()) {
        assertThat(symbol.references()).allMatch(r -> r.symbol() == symbol && r.tokenIndex() >= 0);
        assertThat(symbol.overlappingWrites()).allMatch(r -> r.access().mayChange());
      }
      for (ParseTree condition : Trees.findAllRuleNodes(result.tree(), RULE_condition)) {
        assertThat(result.fullForm((ConditionContext) condition)).isNotNull();
      }
      assertThat(result.allDiagnostics())
          .filteredOn(d -> d.code().equals("internal-error"))
          .isEmpty();
    }
  }
}
