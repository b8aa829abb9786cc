package org.uavc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that was written against a release still compiles and links. Never edit a kept file. */
class ReleasedApiTest {
  @ParameterizedTest
  @ValueSource(strings = {"release-1.txt", "release-2.txt"})
  void allOfAReleaseIsStillThere(String kept) throws IOException {
    List<String> lost =
        new ArrayList<>(Resources.readLines(Resources.getResource("api/" + kept), UTF_8));
    assertThat(lost).hasSizeGreaterThan(500);
    lost.removeAll(ApiSignatures.onClassPath());
    assertThat(lost).as("what %s promised, and is now changed or gone", kept).isEmpty();
  }
}
