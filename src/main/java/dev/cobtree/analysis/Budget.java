package dev.cobtree.analysis;

import dev.cobtree.source.Limit;
import org.antlr.v4.runtime.Token;

/** Bounds what a short text can make the analysis do. Each limit is reported once for a file. */
public final class Budget {
  private final Reporter reporter;
  private long copiedEntries;
  private long joinedBytes;
  private long earlyLayouts;
  private int depth;
  private boolean depthReported;

  Budget(Reporter reporter) {
    this.reporter = reporter;
  }

  public boolean mayCopy(long entries, Token at) {
    long before = copiedEntries;
    copiedEntries += entries;
    return within(before, copiedEntries, Limit.COPIED_ENTRIES, at);
  }

  public boolean mayJoin(int bytes, Token at) {
    long before = joinedBytes;
    joinedBytes += bytes;
    return within(before, joinedBytes, Limit.JOINED_BYTES, at);
  }

  public boolean mayLayOutAhead(Token at) {
    earlyLayouts++;
    return within(earlyLayouts - 1, earlyLayouts, Limit.EARLY_LAYOUTS, at);
  }

  /** Goes one group or one definition deeper, if that is allowed. Then {@link #leave} is due. */
  public boolean enter(Token at) {
    if (depth < Limit.DEFINITION_DEPTH.maximum()) {
      depth++;
      return true;
    }
    if (!depthReported) {
      depthReported = true;
      reporter.limit(at, Limit.DEFINITION_DEPTH.message());
    }
    return false;
  }

  public void leave() {
    depth--;
  }

  private boolean within(long before, long after, Limit limit, Token at) {
    if (before <= limit.maximum() && after > limit.maximum()) {
      reporter.limit(at, limit.message());
    }
    return after <= limit.maximum();
  }
}
