package dev.cobtree.data.value;

import dev.cobtree.data.constant.Constant;
import dev.cobtree.data.encode.Treatment;
import dev.cobtree.grammar.CobolParser.ValueContext;
import dev.cobtree.symbols.Declaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One operand of a VALUE clause, with how it goes into its item. */
public record FittedValue(ValueContext node, Constant operand, Treatment treatment) {

  /** A level-88 entry. */
  public record Condition(
      Declaration declaration, List<Range> ranges, @Nullable FittedValue whenFalse) {}

  public record Range(FittedValue from, @Nullable FittedValue thru) {}
}
