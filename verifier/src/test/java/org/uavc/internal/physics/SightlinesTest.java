package org.uavc.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uavc.internal.mission.Town;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Vec3;
import org.uavc.internal.mission.Zone;

class SightlinesTest {
  private static Town town(String name) {
    return switch (name) {
      case "ell" -> SampleTowns.town(SampleTowns.ell(0, 0));
      case "cloister" -> SampleTowns.town(SampleTowns.cloister(0, 0));
      case "tower" -> SampleTowns.town(new Zone.Circle("", Vec.ZERO, 10));
      case "terrace" ->
          SampleTowns.town(
              SampleTowns.rectangle(0, 0, 10, 10), SampleTowns.rectangle(10, 0, 20, 10));
      case "steps" -> SampleTowns.raster(10, 2, 5, 20, 20, 10, 20);
      case "chequers" -> SampleTowns.raster(10, 2, 0, 20, 0, 0, 20);
      default -> Town.NONE;
    };
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
          no buildings,                      none,     -5, 5, 0,   50, 5, 0,   true
          through a wall,                    ell,      -5, 5, 10,  50, 5, 10,  false
          along the ground,                  ell,      -5, 5, 0,   50, 5, 0,   false
          along a wall,                      ell,      -5, 0, 10,  50, 0, 10,  true
          half a nanometre inside a wall,    ell,      -5, 5e-10, 10, 50, 5e-10, 10, true
          two nanometres inside a wall,      ell,      -5, 2e-9, 10,  50, 2e-9, 10,  false
          along a wall and then into a wing, ell,      50, 10, 10, 9, 10, 10,  false
          along the roof,                    ell,      -5, 5, 20,  50, 5, 20,  true
          over the eaves,                    ell,      -10, 5, 0,  10, 5, 40,  true
          just under the eaves,              ell,      -10, 5, 0,  10, 5, 39.999, false
          past a corner,                     ell,      -5, 5, 10,  5, -5, 10,  true
          across the recess,                 ell,      20, 10, 5,  10, 20, 5,  true
          inside and past the inner corner,  ell,      0, 20, 5,   20, 0, 5,   false
          away from a wall,                  ell,      0, 5, 5,    -50, 5, 60, true
          from a wall into the building,     ell,      0, 5, 5,    50, 5, 60,  false
          up from the roof,                  ell,      5, 5, 20,   50, 5, 60,  true
          down from the roof,                ell,      5, 5, 20,   50, 5, 0,   false
          straight up from inside,           ell,      5, 5, 0,    5, 5, 60,   false
          straight up a wall,                ell,      0, 5, 0,    0, 5, 60,   true
          straight up from the roof,         ell,      5, 5, 20,   5, 5, 60,   true
          a point inside,                    ell,      5, 5, 5,    5, 5, 5,    false
          out of a courtyard,                cloister, 15, 15, 0,  20, 15, 60, true
          into the wall of a courtyard,      cloister, 15, 15, 0,  60, 15, 60, false
          between two parts,                 cloister, 35, -9, 5,  35, 50, 5,  true
          through the second part,           cloister, 45, -9, 5,  45, 50, 5,  false
          a tangent to a circle,             tower,    -20, 10, 5, 20, 10, 5,  true
          a chord of a circle,               tower,    -20, 9.99, 5, 20, 9.99, 5, false
          straight up inside a circle,       tower,    1, 1, 0,    1, 1, 60,   false
          between two buildings that touch,  terrace,  10, -5, 5,  10, 15, 5,  true
          along a seam of a raster,          steps,    10, -5, 5,  10, 9, 5,   false
          along a seam over the lower cell,  steps,    10, -5, 15, 10, 9, 15,  true
          along the edge of a raster,        steps,    0, -5, 5,   0, 25, 5,   true
          up from under four cells,          steps,    10, 10, 5,  10, 10, 60, false
          up from the lowest of four cells,  steps,    10, 10, 10, 10, 10, 60, true
          within the clearance of a raster,  steps,    -5, 5, 21,  50, 5, 21,  true
          between two diagonal cells,        chequers, 0, 20, 5,   20, 0, 5,   true
          along bare ground,                 chequers, -5, 15, 0,  9, 15, 0,   true
          """)
  void decidesEachEdgeCaseFromBothEnds(
      String name,
      String town,
      double x,
      double y,
      double z,
      double toX,
      double toY,
      double toZ,
      boolean seen) {
    Sightlines sightlines = Sightlines.of(town(town));
    Vec3 from = new Vec3(x, y, z);
    Vec3 to = new Vec3(toX, toY, toZ);
    assertThat(sightlines.sees(from, to)).as(name).isEqualTo(seen);
    assertThat(sightlines.sees(to, from)).as(name).isEqualTo(seen);
  }
}
