package dev.cobtree.embedded.sql;

import dev.cobtree.embedded.block.BlockContent;
import dev.cobtree.embedded.block.ExecWord;
import dev.cobtree.embedded.block.ExecWords;
import dev.cobtree.model.Access;
import dev.cobtree.model.ExecBlock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a statement's host variables, and the way in which their values go. */
final class HostVariables {
  private final ExecWords words;

  /** By the index of the word; null where the statement's usual access holds. */
  private final @Nullable Access[] accesses;

  private HostVariables(ExecWords words) {
    this.words = words;
    accesses = new Access[words.size()];
  }

  /**
   * Lists them.
   *
   * @param verbAt the index of the statement's first word
   * @param usual the access of a variable that stands in no special place
   */
  static List<BlockContent.NameUse> of(ExecWords words, int verbAt, Access usual) {
    HostVariables found = new HostVariables(words);
    found.markReceivers(verbAt);
    List<BlockContent.NameUse> names = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      // Oracle's own :NEW.COLUMN and the numbered :1 are no COBOL names.
      ExecWord word = words.at(at);
      if (word.isHostVariable() && !(words.at(verbAt).is("CREATE") || isNumber(word))) {
        boolean isIndicator =
            (words.at(at - 1).isHostVariable() && !words.at(verbAt).is("GET"))
                || (words.at(at - 1).is("INDICATOR") && words.at(at - 2).isHostVariable());
        Access access = found.accesses[at];
        names.add(
            use(
                word,
                isIndicator ? ExecBlock.Role.INDICATOR : ExecBlock.Role.VARIABLE,
                access == null ? usual : access));
      }
    }
    return names;
  }

  private static boolean isNumber(ExecWord word) {
    for (int i = 0; i < word.text().length(); i++) {
      if (!Character.isDigit(word.text().charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** SQL writes the outermost qualifier first. */
  private static BlockContent.NameUse use(ExecWord word, ExecBlock.Role role, Access access) {
    List<ExecWord> parts = new ArrayList<>();
    for (int end = word.text().length(); end > 0; ) {
      int period = word.text().lastIndexOf('.', end - 1);
      parts.add(word.part(period + 1, end));
      end = period;
    }
    return new BlockContent.NameUse(
        parts.get(0), List.copyOf(parts.subList(1, parts.size())), role, access, null);
  }

  private void markReceivers(int verbAt) {
    ExecWord verb = words.at(verbAt);
    boolean assigns = verb.is("SET") || verb.is("GET");
    int depth = 0;
    for (int at = verbAt; at < words.size(); at++) {
      ExecWord word = words.at(at);
      depth += word.is("(") ? 1 : word.is(")") ? -1 : 0;
      if (word.is("INTO")) {
        boolean isDescriptor = verb.is("DESCRIBE") || verb.is("PREPARE");
        mark(at + 1, endOfList(at + 1), isDescriptor ? Access.PASS : Access.WRITE);
      } else if (word.is("DESCRIPTOR") && !words.at(at - 1).is("SQL") && !assigns) {
        mark(at + 1, at + 2, Access.PASS);
      } else if (word.is("=") && depth == 0 && assigns) {
        markTargets(at, verb.is("GET"));
      } else if (word.is("(") && depth == 1 && (verb.is("CALL") || verb.is("ASSOCIATE"))) {
        mark(at, words.closing(at), verb.is("CALL") ? Access.PASS : Access.WRITE);
      }
    }
    if (verb.is("ALLOCATE")) {
      mark(verbAt + 1, verbAt + 2, Access.WRITE);
    }
  }

  private int endOfList(int from) {
    int at = from;
    while (words.at(at).isHostVariable()
        || words.at(at).is(",")
        || words.at(at).is("INDICATOR")
        || words.at(at).is("(")) {
      at = words.at(at).is("(") ? skipParentheses(at, from) : at + 1;
    }
    return at;
  }

  /** Around the whole list they hold receivers; after a variable, a subscript that is only read. */
  private int skipParentheses(int open, int listStart) {
    if (open == listStart) {
      return open + 1;
    }
    int close = words.closing(open);
    mark(open, close, Access.READ);
    return close + 1;
  }

  /** What stands before an equals sign, unless that compares, as in a CASE expression. */
  private void markTargets(int equals, boolean anywhere) {
    boolean isList = words.at(equals - 1).is(")");
    int at = equals - (isList ? 2 : 1);
    while (words.at(at).isHostVariable()
        || words.at(at).is("INDICATOR")
        || (isList && words.at(at).is(","))) {
      at--;
    }
    ExecWord before = words.at(isList && words.at(at).is("(") ? at - 1 : at);
    if (anywhere) {
      mark(equals - 1, equals, Access.WRITE);
    } else if (before.is("SET") || before.is(",")) {
      mark(at + 1, equals, Access.WRITE);
    }
  }

  private void mark(int from, int to, Access access) {
    for (int at = from; at < Math.min(to, accesses.length); at++) {
      accesses[at] = accesses[at] == null ? access : accesses[at];
    }
  }
}
