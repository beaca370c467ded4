package dev.cobtree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cobtree.model.Diagnostic;
import dev.cobtree.model.SourceFormat;
import dev.cobtree.suite.Samples;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the same tree and bytes however it was saved. */
class EncodingsTest {
  private static final String PROGRAM =
      """
      000100 IDENTIFICATION DIVISION.
      000200 PROGRAM-ID. SAVED.
      000300* Café, naïve.
      000400 DATA DIVISION.
      000500 WORKING-STORAGE SECTION.
      000600 01  GREETING PIC X(70) VALUE "Hello,
      000700-    "world".
      000800 PROCEDURE DIVISION.
      000900 MAIN.
      001000     DISPLAY GREETING.
      """;
  private static final ParseResult CLEAN = Cobtree.create().parse("clean", PROGRAM);

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "ISO-8859-1, false",
    "windows-1252, false",
    "IBM037, false",
    "IBM01140, false"
  })
  void inAnyEncodingWithAnyLineEnd(String encoding, boolean byteOrderMark) {
    for (String end : List.of("\n", "\r\n", "\r", "\u0085")) {
      Charset charset = Charset.forName(encoding);
      if (charset.newEncoder().canEncode(end)) {
        assertReadsLikeClean(
            ((byteOrderMark ? "\uFEFF" : "") + PROGRAM.replace("\n", end)).getBytes(charset));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "IBM037"})
  void asRecordsWithNoLineEnds(String encoding) {
    String cards =
        PROGRAM.lines().map(line -> String.format("%-80s", line)).collect(Collectors.joining());
    assertReadsLikeClean(cards.getBytes(Charset.forName(encoding)));
  }

  @Test
  void withTheMarksThatEditorsLeave() {
    for (String text :
        List.of(
            PROGRAM + "\u001A",
            PROGRAM.stripTrailing(),
            PROGRAM.replace("000400", "\f000400"),
            PROGRAM.replace("000800", "\f\n000800"),
            PROGRAM.replace("     DISPLAY ", "\u00A0\u00A0   DISPLAY\u00A0"))) {
      assertReadsLikeClean(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Shift_JIS", "EUC-JP", "UTF-8"})
  void doubleByteTextTakesTwoColumnsACharacter(String encoding) {
    String line = "000100 01  CITY PIC N(4) VALUE N\"東京都庁\"." + " ".repeat(29) + "IDENT001\n";
    ParseResult result =
        Cobtree.builder()
            .dialect("ibm")
            .format(SourceFormat.FIXED)
            .build()
            .parse("wide", line.getBytes(Charset.forName(encoding)));
    assertThat(Trees.errors(result)).isEmpty();
    assertThat(Trees.bytes(result)).containsExactly("0+8 67714EAC90FD5E81");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          windows-1251 IBM866 KOI8-R | Ошибка чтения файла
          windows-1251 IBM866 KOI8-R | ИТОГО ПО ОТДЕЛУ
          windows-1251 | Залишок на рахунку клієнта
          windows-1253 | Υπόλοιπο λογαριασμού
          windows-1254 IBM857 | Müşteri hesabı bulunamadı
          windows-1250 ISO-8859-2 IBM852 | Błąd odczytu, spróbuj później
          windows-1250 ISO-8859-2 IBM852 | Příliš dlouhé číslo účtu
          windows-1250 | Ügyfél szerződése lejárt, űrlap
          windows-1252 IBM850 | Größe der Beträge prüfen
          windows-1252 IBM850 | OPÇÃO INVÁLIDA, CÓDIGO NÃO EXISTE
          windows-1252 IBM850 | Échéance déjà dépassée
          windows-1252 | AÑO
          windows-1252 | £
          windows-1252 | ÅÄÖ åäö
          windows-1252 | áéíóúãõçâêô ÁÉÍÓÚÃÕÇÂÊÔ
          windows-1252 | “Total” – 5 €
          IBM850 | ╔════════╗ Opção
          GBK | 文件读取错误
          GBK | 请输入客户编号
          Big5 | 請輸入客戶編號
          EUC-KR | 고객 번호를 입력하세요
          EUC-KR | 잔액 부족
          Shift_JIS EUC-JP | 顧客番号を入力
          Shift_JIS EUC-JP | 売上合計金額
          Shift_JIS | ｺｷｬｸ ﾊﾞﾝｺﾞｳ
          Shift_JIS | ｳﾘｱｹﾞ 合計
          windows-31j | ㈱髙橋商店の①番
          """)
  void aFewWordsShowALegacyEncoding(String encodings, String words) {
    for (String encoding : encodings.split(" ", -1)) {
      String text = "       01  A PIC X(60) VALUE\n           '" + words + "'.\n";
      ParseResult result =
          Cobtree.builder()
              .dialect("gnucobol")
              .build()
              .parse("a", text.getBytes(Charset.forName(encoding)));
      assertThat(result.sources().get("a"))
          .as("%s as %s", encoding, result.encoding())
          .isEqualTo(text);
      assertThat(Trees.codes(result)).containsExactly("encoding-guessed");
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.cobtree.suite.Samples#valid")
  void aSampleSavedAgainHasTheSameValuesOrNamesTheCause(Samples.Sample sample) {
    ParseResult original = sample.parse();
    String text = original.sources().get(original.file());
    Cobtree reader = sample.builder().copybookFolder(sample.path().getParent()).build();
    List<String> ends = List.of("\r\n", "\r", "\n");
    int variant = 0;
    for (String name :
        List.of(
            "UTF-8",
            "x-UTF-16LE-BOM",
            "UTF-16BE",
            "windows-1252",
            "IBM850",
            "windows-31j",
            "IBM01140",
            "IBM273")) {
      Charset encoding = Charset.forName(name);
      if (encoding.newEncoder().canEncode(text)) {
        String saved = text.replace("\n", ends.get(variant++ % ends.size()));
        ParseResult again = reader.parse(original.file(), saved.getBytes(encoding));
        if (again.diagnostics().stream()
            .noneMatch(
                found ->
                    found.message().contains("--encoding")
                        || found.code().equals("dialect-from-encoding"))) {
          assertThat(Trees.shape(again)).as(name).isEqualTo(Trees.shape(original));
          assertThat(Trees.bytes(again)).as(name).isEqualTo(Trees.bytes(original));
        }
      }
    }
  }

  @Test
  void aVendorsOwnCharacterKeepsItsWidthAndIsReported() {
    String text = "      * 顧客番号を入力\n       01  A PIC N(3) VALUE N'合計罫'.\n";
    byte[] bytes = text.getBytes(Charset.forName("Shift_JIS"));
    bytes[bytes.length - 5] = (byte) 0x86;
    ParseResult result = Cobtree.builder().dialect("ibm").build().parse("a", bytes);
    assertThat(result.sources().get("a")).isEqualTo(text.replace('罫', '〓'));
    assertThat(Trees.codes(result)).containsOnly("encoding-guessed", "unknown-character");
  }

  @Test
  void aBinaryFileIsNamedAsSuch() {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    assertThat(Trees.codes(Cobtree.create().parse("noise", noise))).containsExactly("binary-file");
  }

  @Test
  void bytesThatTheNamedEncodingLacksAreAnError() {
    ParseResult result =
        Cobtree.builder()
            .encoding(StandardCharsets.UTF_8)
            .build()
            .parse("latin", PROGRAM.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(Trees.errors(result))
        .extracting(Diagnostic::code, error -> error.location().line())
        .containsExactly(tuple("bad-encoding", 3));
  }

  private static void assertReadsLikeClean(byte[] bytes) {
    ParseResult result = Cobtree.builder().dialect("standard").build().parse("saved", bytes);
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.format()).isEqualTo(SourceFormat.FIXED);
    assertThat(Trees.shape(result)).isEqualTo(Trees.shape(CLEAN));
    assertThat(Trees.bytes(result)).isEqualTo(Trees.bytes(CLEAN));
  }
}
