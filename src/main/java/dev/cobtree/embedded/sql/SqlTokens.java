package dev.cobtree.embedded.sql;

import dev.cobtree.embedded.block.ExecWord;
import dev.cobtree.embedded.block.ExecWords;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Makes tokens for {@link SqlOutline}: a word is a keyword only in its own place. */
final class SqlTokens {
  /** The parser recurs once for each. */
  private static final int DEEPEST = 100;

  /** Where one level of parentheses has got to. */
  private enum Place {
    START,
    EXPRESSION,
    COMMON_TABLES,
    SELECT_LIST,
    SOURCES,
    CLAUSES,
    INSERT,
    UPDATE_TARGET,
    UPDATE,
    DELETE,
    MERGE_TARGET,
    MERGE_ACTIONS
  }

  private final ExecWords words;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Place> outer = new ArrayDeque<>();
  private Place place = Place.START;
  private int last = SqlOutline.OPEN;

  private SqlTokens(ExecWords words) {
    this.words = words;
  }

  /** A token's start index is the index of its first word. Null if the nesting is too deep. */
  static @Nullable List<Token> of(ExecWords words, int start) {
    SqlTokens all = new SqlTokens(words);
    for (int at = start; at < words.size() && all.outer.size() <= DEEPEST; ) {
      at = all.read(at);
    }
    return all.outer.size() <= DEEPEST ? all.tokens : null;
  }

  private int read(int at) {
    ExecWord word = words.at(at);
    if (isFiller(at)) {
      return at + 1;
    }
    SqlName name = SqlName.at(words, at);
    int type = name == null ? symbol(word) : name.next() == at + 1 ? keyword(at) : SqlOutline.NAME;
    if (place == Place.START && (type == SqlOutline.NAME || type == SqlOutline.OTHER)) {
      place = Place.EXPRESSION;
    }
    CommonToken token = new CommonToken(type, name == null ? word.text() : name.text());
    token.setStartIndex(at);
    tokens.add(token);
    last = type;
    return name == null ? at + 1 : name.next();
  }

  /** A last semicolon, RECURSIVE, and the FINAL of {@code FINAL TABLE (INSERT ...)}. */
  private boolean isFiller(int at) {
    ExecWord word = words.at(at);
    boolean leadsTable = words.at(at + 1).is("TABLE") && words.at(at + 2).is("(");
    return (word.is(";") && at == words.size() - 1)
        || (word.is("RECURSIVE") && last == SqlOutline.WITH)
        || (leadsTable && (word.is("FINAL") || word.is("NEW") || word.is("OLD")));
  }

  private int symbol(ExecWord word) {
    if (word.is("(")) {
      boolean isSource =
          switch (last) {
            case SqlOutline.FROM, SqlOutline.JOIN, SqlOutline.USING -> true;
            case SqlOutline.COMMA, SqlOutline.OPEN -> place == Place.SOURCES;
            default -> false;
          };
      outer.push(place);
      place = isSource ? Place.SOURCES : Place.START;
      return SqlOutline.OPEN;
    }
    if (word.is(")")) {
      place = outer.isEmpty() ? place : outer.pop();
      return SqlOutline.CLOSE;
    }
    // The outline has no place for a second statement.
    return word.is(",") ? SqlOutline.COMMA : word.is(";") ? SqlOutline.INTO : SqlOutline.OTHER;
  }

  private int keyword(int at) {
    ExecWord next = words.at(at + 1);
    boolean begins =
        last == SqlOutline.OPEN || (place == Place.COMMON_TABLES && last == SqlOutline.CLOSE);
    return switch (words.at(at).upper()) {
      case "AS" -> SqlOutline.AS;
      case "SELECT" -> moveIf(true, Place.SELECT_LIST, SqlOutline.SELECT);
      case "WITH" -> moveIf(beginsCommonTable(at + 1), Place.COMMON_TABLES, SqlOutline.WITH);
      case "VALUES" -> moveIf(place != Place.MERGE_ACTIONS, Place.EXPRESSION, SqlOutline.VALUES);
      case "INSERT" -> moveIf(begins && !next.is("("), Place.INSERT, SqlOutline.INSERT);
      case "UPDATE" -> moveIf(begins, Place.UPDATE_TARGET, SqlOutline.UPDATE);
      case "DELETE" -> moveIf(begins, Place.DELETE, SqlOutline.DELETE);
      case "MERGE" -> moveIf(begins && next.is("INTO"), Place.MERGE_TARGET, SqlOutline.MERGE);
      case "INTO" ->
          moveIf(last == SqlOutline.INSERT || last == SqlOutline.MERGE, place, SqlOutline.INTO);
      case "SET" -> moveIf(place == Place.UPDATE_TARGET, Place.UPDATE, SqlOutline.SET);
      case "FROM" ->
          last == SqlOutline.DELETE
              ? SqlOutline.FROM
              : moveIf(beginsSources(at), Place.SOURCES, SqlOutline.FROM);
      case "JOIN" -> SqlOutline.JOIN;
      case "APPLY" ->
          moveIf(
              words.at(at - 1).is("CROSS") || words.at(at - 1).is("OUTER"), place, SqlOutline.JOIN);
      case "USING" ->
          place == Place.MERGE_TARGET
              ? moveIf(true, Place.MERGE_ACTIONS, SqlOutline.USING)
              : moveIf(place == Place.DELETE, Place.SOURCES, SqlOutline.USING);
      case "UNION", "EXCEPT", "INTERSECT", "MINUS" ->
          moveIf(true, Place.START, SqlOutline.SET_OPERATOR);
      case "WHERE", "HAVING", "RETURNING" -> clauseIf(true);
      case "GROUP", "ORDER", "CONNECT" -> clauseIf(next.is("BY") || next.is("SIBLINGS"));
      case "FOR" -> clauseIf(next.is("UPDATE"));
      case "WINDOW" -> clauseIf(words.at(at + 2).is("AS"));
      default -> SqlOutline.NAME;
    };
  }

  private int moveIf(boolean isKeyword, Place to, int type) {
    place = isKeyword ? to : place;
    return isKeyword ? type : SqlOutline.NAME;
  }

  private int clauseIf(boolean isKeyword) {
    boolean fits =
        place == Place.SOURCES
            || place == Place.CLAUSES
            || place == Place.UPDATE
            || place == Place.DELETE;
    return moveIf(isKeyword && fits, Place.CLAUSES, SqlOutline.CLAUSE);
  }

  /** Not the FROM of IS DISTINCT FROM, nor that of a function's arguments or of a period. */
  private boolean beginsSources(int at) {
    boolean isComparison =
        words.at(at - 1).is("DISTINCT")
            && (words.at(at - 2).is("IS") || words.at(at - 2).is("NOT"));
    return !isComparison && (place == Place.SELECT_LIST || place == Place.UPDATE);
  }

  /** Not the WITH of WITH HOLD or WITH UR. */
  private boolean beginsCommonTable(int at) {
    int name = words.at(at).is("RECURSIVE") ? at + 1 : at;
    int after = words.at(name + 1).is("(") ? words.closing(name + 1) + 1 : name + 1;
    return SqlName.at(words, name) != null && words.at(after).is("AS");
  }
}
