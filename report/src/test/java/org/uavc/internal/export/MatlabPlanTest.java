package org.uavc.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.uavc.plan.Flight;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

class MatlabPlanTest {
  @Test
  void holdsThePlanAsJsondecodeWould() throws IOException {
    Flight flight = Flights.circling("u 🛩");
    byte[] file = MatlabPlan.write(Flights.plan(flight, Flights.hopping("v")));

    Struct plan = Mat5.newReader(Sources.wrap(file)).readMat().getStruct("plan");

    Struct uavs = plan.getStruct("uavs");
    Matrix position = uavs.get("position_m", 0);
    assertThat(uavs.getDimensions()).containsExactly(2, 1);
    assertThat(uavs.getChar("name", 0).getString()).isEqualTo("u \uFFFD");
    assertThat(position.getDimensions()).containsExactly(61, 3);
    assertThat(position.getDouble(7, 1)).isEqualTo(flight.position().get(7).y());
    assertThat(uavs.getCell("serves", 1).getDimensions()).containsExactly(60, 1);
    assertThat(plan.getStruct("stations").getChar("name", 3).getString()).isEqualTo("Église 北");
    assertThat(plan.getStruct("objective").getMatrix("bound").getNumElements()).isZero();
  }
}
