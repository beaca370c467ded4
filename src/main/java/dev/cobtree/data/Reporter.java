package dev.cobtree.data;

import dev.cobtree.dialect.Policy;
import dev.cobtree.model.Location;
import dev.cobtree.source.Diagnostics;
import dev.cobtree.syntax.lex.CobolToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns findings into diagnostics. A location is worked out only when there is a message. */
final class Reporter {
  /** For descriptions that are copied, whose faults were reported where they were written. */
  static final Reporter SILENT = new Reporter(null, "");

  private final @Nullable Diagnostics diagnostics;
  private final String dialect;

  Reporter(@Nullable Diagnostics diagnostics, String dialect) {
    this.diagnostics = diagnostics;
    this.dialect = dialect;
  }

  String dialect() {
    return dialect;
  }

  /** For what is COBOL in no dialect. */
  void error(String code, Token at, String message) {
    if (diagnostics != null && !diagnostics.isFull()) {
      diagnostics.error(code, location(at), message);
    }
  }

  /** For what this dialect's compiler rejects. */
  void violation(String code, Token at, String message) {
    if (diagnostics != null && !diagnostics.isFull()) {
      diagnostics.violation(code, location(at), message);
    }
  }

  void warning(String code, Token at, String message) {
    if (diagnostics != null && !diagnostics.isFull()) {
      diagnostics.warning(code, location(at), message);
    }
  }

  /** Reports an input that is too large to be worth reading. */
  void limit(Token at, String message) {
    error("limit-exceeded", at, message);
  }

  /** Reports a finding as the policy asks, and says whether the compiler's result is known. */
  boolean tolerates(Policy policy, String code, Token at, String finding) {
    switch (policy) {
      case REJECT -> violation(code, at, finding + ", which " + dialect + " does not allow");
      case UNKNOWN -> warning(code, at, finding + "; what " + dialect + " stores is not known");
      case WARN -> warning(code, at, finding);
      case ALLOW -> {}
    }
    return policy == Policy.WARN || policy == Policy.ALLOW;
  }

  static Location location(Token token) {
    return ((CobolToken) token).location();
  }
}
