package dev.cobtree;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The NIST validation suite, which lies beside the project. */
public final class Nist {
  public static final Path FOLDER = Path.of("../shared/corpus/nist");

  private Nist() {}

  /** Its programs. The calling test is skipped if the suite is absent. */
  public static List<Path> programs() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "the NIST suite is not at " + FOLDER);
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.filter(file -> file.toString().endsWith(".CBL")).sorted().toList();
    }
  }

  /** A program as a compiler takes it: the optional lines A and C selected, and the others not. */
  public static String withoutOptionalLines(Path program) throws IOException {
    return Files.readString(program, StandardCharsets.ISO_8859_1)
        .replaceAll("(?m)^(.{6})[AC]", "$1 ")
        .replaceAll("(?m)^(.{6})[BE-Z]", "$1*");
  }

  public static Cobtree.Builder builder() {
    return Cobtree.builder().conditionals("A,C").copybookFolder(FOLDER);
  }
}
