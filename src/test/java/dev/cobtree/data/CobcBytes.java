package dev.cobtree.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Has cobc compile and run a program that prints where its items lie and what they hold. */
final class CobcBytes {
  private static final String PRINTER =
      """
      #include <stdio.h>
      int place(void *name, void *record, void *item, int size) {
        printf("%s %d+%d\\n", (char *) name, (int) ((char *) item - (char *) record), size);
        return 0;
      }
      int bytes(void *name, void *record, void *item, int size) {
        printf("%s ", (char *) name);
        for (char *at = record; at < (char *) item + size; at++) printf("%02X", *at & 0xFF);
        puts("");
        return 0;
      }
      """;

  private CobcBytes() {}

  static void assumeInstalled(Path folder) throws InterruptedException {
    String version;
    try {
      version = run(folder, "cobc", "--version");
    } catch (IOException absent) {
      version = "";
    }
    assumeTrue(version.contains("(GnuCOBOL) 3.1"), "cobc 3.1 is not installed");
    assumeTrue(
        List.of("amd64", "x86_64", "aarch64").contains(System.getProperty("os.arch")),
        "the gnucobol dialect describes a 64-bit little-endian machine");
  }

  static Map<String, String> compileAndRun(String text, String standard, Path folder)
      throws Exception {
    Files.writeString(folder.resolve("random.cob"), text);
    Files.writeString(folder.resolve("printer.c"), PRINTER);
    run(
        folder,
        "cobc",
        "-x",
        "-std=" + standard,
        "-free",
        "-w",
        "-O0",
        "-o",
        "random",
        "random.cob",
        "printer.c");
    Map<String, String> printed = new HashMap<>();
    for (String line : run(folder, folder.resolve("random").toString()).lines().toList()) {
      printed.put(line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1));
    }
    return printed;
  }

  private static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String printed = Files.readString(output, StandardCharsets.ISO_8859_1);
    assertThat(process.exitValue()).as(printed).isZero();
    return printed;
  }
}
