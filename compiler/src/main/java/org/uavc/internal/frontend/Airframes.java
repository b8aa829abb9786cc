package org.uavc.internal.frontend;

import org.uavc.internal.mission.Airframe;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The constants of the two propulsion models. */
record Airframes(BlockFields fields, Evaluator evaluator) {
  static Airframe read(Statement.Frame frame, Evaluator evaluator) {
    BlockKind model = BlockKind.model(frame.model(), "airframe", BlockKind.airframes());
    boolean fixed = model == BlockKind.FIXED_WING;
    BlockFields fields =
        new BlockFields(
            frame.fields(), fixed ? "a fixed wing" : "a rotary wing", frame.name().span(), model);
    Airframes reader = new Airframes(fields, evaluator);
    return fixed ? reader.fixedWing() : reader.rotaryWing();
  }

  private Airframe fixedWing() {
    return new Airframe.FixedWing(
        constant("c1", Dimension.NONE, 1e-12, 1e6),
        constant("c2", Dimension.NONE, 1e-6, 1e12),
        mass());
  }

  private Airframe rotaryWing() {
    return new Airframe.RotaryWing(
        constant("blade_power", Dimension.POWER, 1e-6, 1e9),
        constant("induced_power", Dimension.POWER, 1e-6, 1e9),
        constant("tip_speed", Dimension.SPEED, 1e-3, 1e4),
        constant("induced_velocity", Dimension.SPEED, 1e-3, 1e4),
        constant("drag_ratio", Dimension.NONE, 0, 1e3),
        constant("air_density", Dimension.DENSITY, 1e-6, 1e4),
        constant("solidity", Dimension.NONE, 1e-6, 10),
        constant("disc_area", Dimension.AREA, 1e-6, 1e5),
        mass());
  }

  private double mass() {
    return fields.find("mass").isPresent() ? constant("mass", Dimension.MASS, 0, 1e7) : 0;
  }

  private double constant(String key, Dimension dimension, double least, double most) {
    return evaluator.number(fields.get(key), new ValueSpec(key, dimension, least, most));
  }
}
