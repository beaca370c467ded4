package dev.cobtree;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cobtree.cli.Cli;
import dev.cobtree.suite.SampleSuite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What release 0.1.0 wrote, frozen under {@code src/test/release}, still holds. */
class ReleaseTest {
  private static final Path RELEASE = Path.of("src/test/release");

  @TestFactory
  Stream<DynamicTest> itsSnapshotsPass() {
    return SampleSuite.tests(RELEASE.resolve("suite"));
  }

  @Test
  void itsSnapshotsWereNotUpdated() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASE.resolve("suite"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".snap")))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).content().startsWith("cobtree snapshot 1\n"));
    }
  }

  static List<String> calls() throws IOException {
    return Files.readAllLines(RELEASE.resolve("results/calls.txt"));
  }

  /** A line holds the name of the result, the exit status and the arguments. */
  @ParameterizedTest
  @MethodSource("calls")
  void itsJsonResultsAreContainedInThePresentOnes(String line) throws IOException {
    String[] words = line.split(" ", -1);
    Cli call = Cli.run((Object[]) Arrays.copyOfRange(words, 2, words.length));
    String stored = Files.readString(RELEASE.resolve("results/" + words[0] + ".json"));
    List<JsonNode> released = new Cli(0, stored, "").jsonLines();
    assertThat(call.status()).isEqualTo(Integer.parseInt(words[1]));
    assertThat(call.jsonLines()).hasSameSizeAs(released).isNotEmpty();
    for (int i = 0; i < released.size(); i++) {
      assertContained(released.get(i), call.jsonLines().get(i), words[0]);
    }
  }

  /** Fields may be added, and messages worded anew. */
  private static void assertContained(JsonNode released, JsonNode present, String path) {
    assertThat(present.getNodeType()).as(path).isEqualTo(released.getNodeType());
    if (released.isObject()) {
      for (Map.Entry<String, JsonNode> field : released.properties()) {
        assertContained(
            field.getValue(), present.path(field.getKey()), path + "." + field.getKey());
      }
    } else if (released.isArray()) {
      assertThat(present.size()).as(path).isEqualTo(released.size());
      for (int i = 0; i < released.size(); i++) {
        assertContained(released.get(i), present.get(i), path + "[" + i + "]");
      }
    } else if (!path.endsWith(".message")) {
      assertThat(present).as(path).isEqualTo(released);
    }
  }
}
