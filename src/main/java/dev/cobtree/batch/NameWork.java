package dev.cobtree.batch;

/** How much a command wants to know about names. */
public enum NameWork {
  NONE,
  /** The diagnostics on names and operands. */
  CHECKS,
  /** Those, and the symbols with their references. */
  REFERENCES;

  /** A job that does this work too, on the thread that reads its file. */
  public OrderedRun.Job<Outcome> after(Input input) {
    return this == NONE ? input : new Resolving(input, this);
  }

  private record Resolving(Input input, NameWork work) implements OrderedRun.Job<Outcome> {
    @Override
    public Outcome call() {
      Outcome outcome = input.call();
      return outcome instanceof FileResult result ? result.withNames(work == REFERENCES) : outcome;
    }

    @Override
    public long sourceBytes() {
      return input.sourceBytes();
    }
  }
}
