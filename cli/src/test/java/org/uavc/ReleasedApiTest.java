package org.uavc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Code that was written against a release still compiles and links. Never edit a kept file. */
class ReleasedApiTest {
  @Test
  void allOfReleaseOneIsStillThere() throws IOException {
    List<String> lost =
        new ArrayList<>(Resources.readLines(Resources.getResource("api/release-1.txt"), UTF_8));
    assertThat(lost).hasSizeGreaterThan(500);
    lost.removeAll(ApiSignatures.onClassPath());
    assertThat(lost).as("what release 1 promised, and is now changed or gone").isEmpty();
  }
}
