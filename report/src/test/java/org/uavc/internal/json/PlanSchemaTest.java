package org.uavc.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.report.SamplePlans;
import org.uavc.internal.report.TownPlans;

class PlanSchemaTest {
  private final String schema = Files.readString(Path.of("../docs/plan.schema.json"));

  PlanSchemaTest() throws IOException {}

  @Test
  void whatIsWrittenMeetsTheSchemaAndHasNoFieldThatItLacks() throws IOException {
    String strict =
        schema.replace("\"properties\":", "\"additionalProperties\": false, \"properties\":");
    assertThat(faults(strict, new String(PlanJson.write(SamplePlans.small()), UTF_8))).isEmpty();
    assertThat(faults(strict, new String(PlanJson.write(TownPlans.drawn()), UTF_8))).isEmpty();
    for (String stored : List.of("version-2", "choices")) {
      assertThat(faults(strict, new String(PlanJson.write(SamplePlans.stored(stored)), UTF_8)))
          .isEmpty();
    }
  }

  @Test
  void theFirstReleasesPlanMeetsIt() throws IOException {
    assertThat(faults(schema, Files.readString(VersionOneTest.FOLDER.resolve("plan.json"))))
        .isEmpty();
  }

  @Test
  void anotherToolsPlanMeetsItWithFieldsOfItsOwn() {
    assertThat(faults(schema, PlanJsonTest.MINIMAL.replace("\"name\"", "\"x\": 1, \"name\"")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"converged|done", "[6,4,0]|[6,4]", "power_w|power", "0.1|-0.1", "null]|7]"})
  void aBrokenPlanDoesNot(String from, String to) {
    assertThat(faults(schema, PlanJsonTest.MINIMAL.replace(from, to))).isNotEmpty();
  }

  private static List<?> faults(String schema, String json) {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(schema)
        .validate(json, InputFormat.JSON);
  }
}
