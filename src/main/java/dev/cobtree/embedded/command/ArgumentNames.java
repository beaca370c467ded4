package dev.cobtree.embedded.command;

import dev.cobtree.embedded.block.BlockContent;
import dev.cobtree.embedded.block.ExecWord;
import dev.cobtree.embedded.block.ExecWords;
import dev.cobtree.model.Access;
import dev.cobtree.model.ExecBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the COBOL names in the arguments of a command's options. */
final class ArgumentNames {
  private static final Set<String> NOT_NAMES =
      Set.of(
          "ALL",
          "ZERO",
          "ZEROS",
          "ZEROES",
          "SPACE",
          "SPACES",
          "LOW-VALUE",
          "LOW-VALUES",
          "HIGH-VALUE",
          "HIGH-VALUES",
          "QUOTE",
          "QUOTES",
          "NULL",
          "NULLS",
          "OF",
          "IN");

  private static final Set<String> RELATIONS =
      Set.of("=", "<", ">", "EQ", "NE", "GT", "GE", "LT", "LE");

  private final ExecWords words;
  private final List<BlockContent.NameUse> found = new ArrayList<>();

  ArgumentNames(ExecWords words) {
    this.words = words;
  }

  List<BlockContent.NameUse> found() {
    return found;
  }

  /** The first name has the option's access. Those of subscripts and modifiers are read. */
  void read(int from, int to, Access access, String option) {
    Access next = access;
    for (int at = from; at < to; at++) {
      ExecWord word = words.at(at);
      if (word.is("DFHVALUE") || word.is("DFHRESP")) {
        at += 3;
      } else if (word.is("FUNCTION")) {
        at++;
        next = Access.READ;
      } else if (word.is("LENGTH") && words.at(at + 1).isWord()) {
        next = Access.MENTION;
      } else if (word.is("ADDRESS") && words.at(at + 1).is("OF")) {
        next = Access.PASS;
      } else if (isName(word) || (word.isWord() && next == Access.GO_TO)) {
        List<ExecWord> qualifiers = new ArrayList<>();
        while (at + 2 < to && (words.at(at + 1).is("OF") || words.at(at + 1).is("IN"))) {
          at += 2;
          qualifiers.add(words.at(at));
        }
        ExecBlock.Role role = next == Access.GO_TO ? ExecBlock.Role.LABEL : ExecBlock.Role.VARIABLE;
        found.add(new BlockContent.NameUse(word, qualifiers, role, next, option));
        next = Access.READ;
      }
    }
  }

  /** DLI's WHERE compares fields of the segment, which are no COBOL names, with items. */
  void readQualification(int from, int to) {
    int value = -1;
    for (int at = from; at <= to; at++) {
      ExecWord word = words.at(at);
      if (at == to || word.is("AND") || word.is("OR") || word.is("&") || word.is("|")) {
        read(value < 0 ? at : value, at, Access.READ, "WHERE");
        value = -1;
      } else if (value < 0 && RELATIONS.contains(word.upper())) {
        value = at + 1;
      }
    }
  }

  private static boolean isName(ExecWord word) {
    boolean hasLetter = false;
    for (int i = 0; i < word.text().length(); i++) {
      hasLetter |= Character.isLetter(word.text().charAt(i));
    }
    return word.isWord() && hasLetter && !NOT_NAMES.contains(word.upper());
  }
}
