package dev.cobtree.detect;

import dev.cobtree.dialect.Clues;
import dev.cobtree.dialect.Dialect;
import dev.cobtree.dialect.Feature;
import dev.cobtree.grammar.CobolLexer;
import dev.cobtree.model.SourceFormat;
import dev.cobtree.preprocess.Preprocessed;
import dev.cobtree.preprocess.copy.CopybookCache;
import dev.cobtree.source.Settings;
import dev.cobtree.source.SourceFile;
import dev.cobtree.source.Span;
import dev.cobtree.syntax.LexedText;
import dev.cobtree.syntax.lex.CobolToken;
import dev.cobtree.syntax.lex.Findings;
import dev.cobtree.syntax.lex.KeywordUse;
import dev.cobtree.syntax.lex.TokenList;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** A file read as far as its tokens in no dialect in particular, with the signs that they show. */
record Survey(LexedText text, Evidence evidence) {
  static Survey of(
      SourceFile file, SourceFormat format, Settings settings, CopybookCache copybooks) {
    // In standard COBOL every vendor's keyword stands out.
    Dialect neutral = Dialect.standard();
    Preprocessed source = Preprocessed.of(file, format, neutral, settings, copybooks);
    LexedText text = new LexedText(source, settings, settings.rule());
    TokenList tokens = text.tokens();
    Evidence evidence = new Evidence();
    for (Map.Entry<Feature, Span> finding : source.findings().entrySet()) {
      evidence.add(finding.getKey(), finding.getValue().start());
    }
    String name = file.name().toUpperCase(Locale.ROOT);
    evidence.add(
        Clues.Place.FILE, name.substring(Math.max(0, name.lastIndexOf('.'))), tokens.get(0));
    if (isEbcdic(file.encoding())) {
      evidence.add(Feature.EBCDIC_SOURCE, file.location(0));
    }
    TokenSigns.gather(tokens, evidence);

    short[] lexed = tokens.types();
    Findings keywords = new Findings();
    text.settleWords(neutral, keywords);
    DataSigns.gather(text, evidence);
    gatherKeywords(tokens, keywords, evidence);
    tokens.restore(lexed);
    return new Survey(text, evidence);
  }

  private static boolean isEbcdic(Charset encoding) {
    return !encoding.equals(StandardCharsets.UTF_8)
        && new String(new byte[] {0x40}, encoding).equals(" ");
  }

  private static void gatherKeywords(TokenList tokens, Findings keywords, Evidence evidence) {
    for (Findings.Finding finding : keywords.all()) {
      if (finding instanceof KeywordUse use && !isNearFault(tokens, use.token().getTokenIndex())) {
        evidence.add(use);
        evidence.add(Clues.Place.KEYWORD, use.key(), use.token());
      }
    }
    for (int i = 0; i < tokens.size(); i++) {
      int type = tokens.type(i);
      if (type == CobolLexer.CONTROL_PROPERTY
          || type == CobolLexer.CONTROL_STYLE
          || type == CobolLexer.CONTROL_TYPE) {
        evidence.add(Feature.CONTROL_WORD, tokens.get(i));
      }
    }
  }

  /** On a line with a stray quote, the text of a literal reads as words. */
  private static boolean isNearFault(TokenList tokens, int index) {
    int at = index;
    do {
      if (tokens.get(at).isFaulty()) {
        return true;
      }
    } while (++at < Math.min(tokens.size(), index + 40)
        && !tokens.get(at).is(CobolToken.FIRST_ON_LINE));
    return false;
  }
}
