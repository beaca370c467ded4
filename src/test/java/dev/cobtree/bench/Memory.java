package dev.cobtree.bench;

import dev.cobtree.Cobtree;
import dev.cobtree.ParseResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a result holds on to, and the heap that one very large program needs. */
final class Memory {
  private static final int ITEMS = 300_000;

  private Memory() {}

  static void print(List<String> programs) throws IOException, InterruptedException {
    Cobtree cobtree = Cobtree.builder().conditionals("A,C").build();
    List<ParseResult> kept = new ArrayList<>();
    long before = used();
    for (String program : programs) {
      kept.add(cobtree.parse(Path.of(program)));
    }
    long bytes = used() - before;
    long tokens = kept.stream().mapToLong(result -> result.tokens().size()).sum();
    System.out.printf(
        Locale.ROOT,
        "%nA result holds %d bytes a token, its source text included.%n",
        bytes / tokens);
    System.out.printf(
        Locale.ROOT, "%,d items with VALUEs and as many statements need %s.%n", ITEMS, leastHeap());
  }

  private static String leastHeap() throws IOException, InterruptedException {
    Path file =
        Files.writeString(
            Path.of("target/bench/large.cob"),
            Scaling.DATA
                + "01 R.\n"
                + Scaling.lines(ITEMS, "05 F# PIC S9(7) COMP-3 VALUE #.\n")
                + "PROCEDURE DIVISION.\n"
                + Scaling.lines(ITEMS, "MOVE # TO F#.\n"));
    for (int megabytes = 384; megabytes <= 1024; megabytes += 128) {
      try {
        Run run = Command.of("./cobtree check --format free").on(file).withHeap(megabytes).run();
        return String.format(Locale.ROOT, "a heap of %d MB, and %.1f s", megabytes, run.seconds());
      } catch (IOException tooSmall) {
        System.out.println("They do not fit in " + megabytes + " MB.");
      }
    }
    return "more";
  }

  private static long used() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
