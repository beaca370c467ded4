package dev.cobtree.references;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Asks GnuCOBOL 3.1 whether it accepts a program. */
final class Cobc {
  private Cobc() {}

  /** Skips the calling test if that compiler is absent. */
  static void require() throws InterruptedException {
    String version;
    try {
      Process process = new ProcessBuilder("cobc", "--version").redirectErrorStream(true).start();
      version = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
      process.waitFor();
    } catch (IOException absent) {
      version = "";
    }
    org.junit.jupiter.api.Assumptions.assumeTrue(
        version.contains("(GnuCOBOL) 3.1"), "cobc 3.1 is not installed");
  }

  /** Its first error for a free-format text; empty if it has none. */
  static String firstError(Path folder, String text) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("example.cob"), text);
    Process process =
        new ProcessBuilder("cobc", "-fsyntax-only", "-free", "-w", file.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    return process.waitFor() == 0
        ? ""
        : said.lines().filter(line -> line.contains("error")).findFirst().orElse("it failed");
  }
}
