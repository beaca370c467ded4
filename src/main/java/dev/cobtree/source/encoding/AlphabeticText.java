package dev.cobtree.source.encoding;

import java.nio.charset.Charset;
import java.util.List;

/** Text in a single-byte page: letters of one language, in words of one script and a sound case. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
enum AlphabeticText implements TextModel {
  /** French, German, Spanish, Portuguese, Italian, Nordic, Icelandic, and a list of them all. */
  WESTERN(
      true,
      "éèàêçôîùâûëïœ",
      "üäöß",
      "óíáéñúü",
      "ãçéáíóõêúàâô",
      "àèòùéì",
      "åäöøæé",
      "ðáíþóæúöéý",
      "áéíóúàèìòùâêîôûäëïöüãõçñ"),
  /** Czech, Slovak, Polish, Hungarian, Croatian and Romanian. */
  CENTRAL(true, "íáěéžýřčšůúňťďó", "áíýčžéúšťľôäňďóĺŕ", "łęążóśćńź", "áéöóőíüúű", "čšžćđ", "ăîşţâ"),
  TURKISH(true, "ıüşçğöi"),
  /** Russian, and Ukrainian. */
  CYRILLIC(false, "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ", "оанивітрескдлумпязьбгчхцїйжюєшщфґ"),
  GREEK(false, "αοτιενσρπκμυληςάίόέήωδγύχθφώβξζψϊ");

  private static final String COMMON_SYMBOLS = "£§°¢¬€‘’“”„–—…•«»©®±×·¦¥ºª¿¡´µ¶№\u00A0";
  private static final String INSIDE_WORDS = "’´–\u00A0";

  private static final double FOREIGN_LETTER = 11;
  private static final double COMMON_SYMBOL = 7;
  private static final double BOX = 5;

  private static final double RARE_SYMBOL = 12;
  private static final double CONTROL = 20;
  private static final double OUT_OF_PLACE = 7;

  private final boolean latin;

  /** For each language, its letters beyond ASCII with the commonest first. */
  private final List<String> languages;

  AlphabeticText(boolean latin, String... languages) {
    this.latin = latin;
    this.languages = List.of(languages);
  }

  @Override
  public double bits(String text, Charset encoding) {
    boolean hasFrames = text.contains("──") || text.contains("══") || text.contains("║");
    double least = Double.MAX_VALUE;
    for (String letters : languages) {
      double bits = 0;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c >= 128 && standsAlone(text, i) && !Character.isISOControl(c)) {
          // With no word around it, a character says nothing of the language.
          bits += COMMON_SYMBOL;
        } else if (c >= 128) {
          boolean isLetter = Character.isLetter(c) && COMMON_SYMBOLS.indexOf(c) < 0;
          bits += isLetter ? letter(text, i, letters) : symbol(text, i, hasFrames);
        }
      }
      least = Math.min(least, bits);
    }
    return least;
  }

  private static boolean standsAlone(String text, int index) {
    char before = TextModel.at(text, index - 1);
    char after = TextModel.at(text, index + 1);
    return before < 128 && after < 128 && !Character.isLetter(before) && !Character.isLetter(after);
  }

  private double letter(String text, int index, String letters) {
    char c = text.charAt(index);
    char before = TextModel.at(text, index - 1);
    char after = TextModel.at(text, index + 1);
    char earlier = TextModel.at(text, index - 2);
    if (c == before && c == earlier) {
      return REPEATED + 1;
    }
    int rank = letters.indexOf(Character.toLowerCase(c));
    double bits = rank < 0 ? FOREIGN_LETTER : 3 + (latin ? 0.2 : 0.16) * rank;
    if (Character.isUpperCase(c)) {
      bits += Character.isLowerCase(before) ? OUT_OF_PLACE : Character.isUpperCase(before) ? 0 : 1;
    } else if (c != 'ß' && Character.isUpperCase(before) && Character.isUpperCase(earlier)) {
      bits += OUT_OF_PLACE;
    }

    if (latin) {
      // Programs list their language's letters in a row, to change their case.
      return bits + (before < 128 || rank >= 0 ? 0 : earlier < 128 ? 1 : OUT_OF_PLACE);
    }
    boolean mixesScripts = TextModel.isAsciiLetter(before) || TextModel.isAsciiLetter(after);
    return bits + (mixesScripts ? OUT_OF_PLACE : 0);
  }

  private static double symbol(String text, int index, boolean hasFrames) {
    char c = text.charAt(index);
    char before = TextModel.at(text, index - 1);
    if (c == before) {
      return isBoxDrawing(c) ? REPEATED - 1 : REPEATED;
    }
    if (Character.isISOControl(c)) {
      return CONTROL;
    }
    char after = TextModel.at(text, index + 1);
    double bits =
        isBoxDrawing(c) && hasFrames
            ? BOX
            : COMMON_SYMBOLS.indexOf(c) >= 0 ? COMMON_SYMBOL : RARE_SYMBOL;
    boolean misplaced =
        isBoxDrawing(c)
            ? Character.isLetter(before) || Character.isLetter(after) || isDisjoint(before, c)
            : Character.isLetter(before)
                && Character.isLetter(after)
                && INSIDE_WORDS.indexOf(c) < 0;
    return bits + (misplaced ? OUT_OF_PLACE : 0);
  }

  /** In a frame, two different pieces seldom meet unless one is a horizontal line. */
  private static boolean isDisjoint(char before, char c) {
    return isBoxDrawing(before) && "─═".indexOf(before) < 0 && "─═".indexOf(c) < 0;
  }

  private static boolean isBoxDrawing(char c) {
    return c >= '─' && c <= '╿';
  }
}
