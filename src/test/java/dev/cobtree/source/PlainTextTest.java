package dev.cobtree.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlainTextTest {
  private static final List<String> PARTS =
      List.of("A", "MOVE 1", "  ", "\t", "\n", "\n", "\r\n", "\r\n", "\r\n");

  @Property(tries = 300, seed = "85")
  void bytesGiveTheLinesThatTextGives(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int parts = random.nextInt(30); parts > 0; parts--) {
      text.append(random.nextInt(60) == 0 ? "\r" : PARTS.get(random.nextInt(PARTS.size())));
    }
    text.append(random.nextBoolean() ? "\n" : "\r\n");

    SourceFile decoded =
        Decoder.decode("p", null, text.toString().getBytes(StandardCharsets.US_ASCII), null);
    SourceFile given = Decoder.of("p", text.toString(), null);

    assertThat(decoded.text()).isEqualTo(given.text());
    assertThat(decoded.hasTabs()).isEqualTo(given.hasTabs());
    for (int offset = 0; offset < given.text().length(); offset++) {
      assertThat(decoded.location(offset)).isEqualTo(given.location(offset));
    }
  }
}
