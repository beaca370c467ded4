package dev.cobtree.output.terminal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The three standard streams of a run.
 *
 * @param showsProgress whether someone is watching standard error
 */
public record Terminal(
    InputStream in, Writer out, Writer err, Style outStyle, Style errStyle, boolean showsProgress) {

  /** The streams of this process, in UTF-8 whatever the locale. */
  public static Terminal system() {
    boolean capable = !"dumb".equals(System.getenv("TERM"));
    boolean colours =
        capable && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
    boolean watched = capable && isTerminal(2);
    return new Terminal(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        colours && isTerminal(1) ? Style.COLOURED : Style.PLAIN,
        colours && watched ? Style.COLOURED : Style.PLAIN,
        watched);
  }

  /** Writes a line to standard error, after the results so far. */
  public void tell(String line) throws IOException {
    try {
      out.flush();
    } finally {
      // The line may be the news that standard output has failed.
      err.append(line).append('\n').flush();
    }
  }

  /** Tells of something that is wrong with the call or the run, not with a program. */
  public void complain(String message) throws IOException {
    tell(errStyle.red("cobtree:") + " " + DisplayText.printable(message));
  }

  /** Whether a write failed since the reader has gone. Only the localised message tells. */
  public static boolean isClosedPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return Objects.equals(closed.getMessage(), failure.getMessage());
    }
  }

  /** System.out would swallow the failure of a write, and the run would go on for nobody. */
  private static Writer writer(FileDescriptor stream) {
    return new BufferedWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 15);
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on JDK 17 and 25.
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }
}
