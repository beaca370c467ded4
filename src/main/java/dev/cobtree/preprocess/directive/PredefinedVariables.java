package dev.cobtree.preprocess.directive;

import dev.cobtree.preprocess.text.PreprocessorState;
import java.util.Map;

/** The compilation variables that a program begins with. */
public final class PredefinedVariables {
  private PredefinedVariables() {}

  public static void predefine(PreprocessorState state) {
    for (Map.Entry<String, String> define : state.settings.defines().entrySet()) {
      String value = define.getValue();
      state.variables.put(define.getKey(), DirectiveExpression.asLiteral(value));
      int number = HpCommandReader.switchNumber(define.getKey());
      if (number >= 0) {
        state.switches[number] = value.equalsIgnoreCase("ON") || value.equals("1");
      }
    }
  }
}
