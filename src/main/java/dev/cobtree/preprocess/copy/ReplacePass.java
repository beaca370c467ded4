package dev.cobtree.preprocess.copy;

import dev.cobtree.preprocess.text.Chars;
import dev.cobtree.preprocess.text.CommentParagraphs;
import dev.cobtree.preprocess.text.Division;
import dev.cobtree.preprocess.text.DivisionTracker;
import dev.cobtree.preprocess.text.ExecBlocks;
import dev.cobtree.preprocess.text.MappedText;
import dev.cobtree.preprocess.text.PreprocessorState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Carries out the REPLACE statements of a text in which every COPY has been expanded. */
public final class ReplacePass {
  private final MappedText text;
  private final PreprocessorState state;
  private final MappedText out;

  /** The statements in force, the latest first. */
  private final Deque<List<Replacement>> active = new ArrayDeque<>();

  private int copied;
  private int nextMark;

  private ReplacePass(MappedText text, PreprocessorState state) {
    this.text = text;
    this.state = state;
    out = new MappedText(text.length());
  }

  public static MappedText carryOut(MappedText text, PreprocessorState state) {
    return new ReplacePass(text, state).run();
  }

  private MappedText run() {
    char[] chars = text.chars();
    int end = text.length();
    DivisionTracker division = new DivisionTracker();
    for (int at = 0; at < end; ) {
      int next = Math.max(at + 1, Chars.skipWord(chars, at, end));
      if (Chars.isQuote(chars[at])) {
        next = Chars.skipLiteral(chars, at, end);

      } else if (Chars.isWord(chars, at, end, "REPLACE")) {
        next = readStatement(at, next);
      } else if (ExecBlocks.beginsAt(chars, at, end)) {
        next = Math.max(next, ExecBlocks.end(chars, at, end).offset());
      } else if (division.is(Division.IDENTIFICATION)
          && CommentParagraphs.beginsAt(chars, at, end)) {
        next = Chars.lineEnd(chars, at, end);
      } else {
        division.followWord(chars, at, next);
      }
      at = next;
    }
    writeUpTo(end);
    return out;
  }

  private int readStatement(int at, int afterVerb) {
    writeUpTo(at);
    LibraryStatementParser parser = new LibraryStatementParser(text, at, afterVerb, state);
    LibraryStatementParser.Replace replace = parser.replaceStatement();
    parser.report();
    if (replace != null) {
      switch (replace.action()) {
        case SET -> {
          active.clear();
          active.push(replace.replacements());
        }
        case ADD -> active.push(replace.replacements());
        case REMOVE_LAST -> active.poll();
      }
    }
    copied = parser.end();
    return copied;
  }

  private void writeUpTo(int end) {
    List<Replacement> all = new ArrayList<>();
    for (List<Replacement> statement : active) {
      all.addAll(statement);
    }
    nextMark = new Replacer(all, state).write(text, copied, end, nextMark, out);
  }
}
