package dev.cobtree.output.terminal;

import java.io.Closeable;
import java.io.IOException;

/** A bar on the last line of a terminal, for runs that take a while. */
public final class Progress implements Closeable {
  private static final long QUIET_NANOS = 400_000_000;
  private static final int WIDTH = 30;

  private final Terminal terminal;
  private final int total;
  private final long quietUntil;
  private int done;
  private boolean shown;

  public Progress(Terminal terminal, int total) {
    this(terminal, total, QUIET_NANOS);
  }

  public Progress(Terminal terminal, int total, long quietNanos) {
    quietUntil = System.nanoTime() + quietNanos;
    this.terminal = terminal;
    this.total = total;
  }

  /** Counts one file, and draws the bar. */
  public void advance() throws IOException {
    done++;
    if (terminal.showsProgress() && done < total && System.nanoTime() - quietUntil >= 0) {
      terminal.err().append('\r').append(bar(done, total)).flush();
      shown = true;
    }
  }

  private static String bar(int done, int total) {
    int filled = (int) ((long) WIDTH * done / total);
    String count = DisplayText.number(done) + " of " + DisplayText.count(total, "file");
    return "█".repeat(filled) + "░".repeat(WIDTH - filled) + " " + count;
  }

  /** Clears the line, so that something else can be written. */
  public void hide() throws IOException {
    if (shown) {
      terminal.err().append("\r\u001B[K").flush();
      shown = false;
    }
  }

  @Override
  public void close() throws IOException {
    hide();
  }
}
