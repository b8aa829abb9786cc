package org.uavc.internal.chart;

import java.util.EnumSet;
import java.util.List;

/**
 * Every colour of a figure, on paper and on a dark screen. The hues are those of Okabe and Ito,
 * then two of Paul Tol's; both sets were made for colour-blind readers. The ramps stay pale enough
 * for lines to be read on them, and darken steadily, so they also work in grey print.
 */
public enum Colour {
  PAPER("#ffffff", "#171b21"),
  INK("#1c2128", "#e6e9ee"),
  MUTED("#5b6470", "#a3acb9"),
  FAINT("#b4bac3", "#59626f"),
  GRID("#e7e9ed", "#2a303a"),
  DANGER("#b3261e", "#ff8f87"),
  BLUE("#0072b2", "#4aa8ec"),
  VERMILION("#d55e00", "#ff8a3d"),
  GREEN("#009e73", "#2fc79c"),
  PURPLE("#cc79a7", "#e79cc6"),
  ORANGE("#e69f00", "#f2c14a"),
  INDIGO("#332288", "#a298f5"),
  SKY("#56b4e9", "#b0e2ff"),
  WINE("#882255", "#d9587f"),
  ROOF_1("#dde0e5", "#363d48"),
  ROOF_2("#ced2d8", "#464d59"),
  ROOF_3("#bec3cc", "#555d69"),
  ROOF_4("#aeb5c0", "#646d7a"),
  ROOF_5("#9fa7b3", "#747d8b"),
  ROOF_6("#9098a6", "#848d9b"),
  ROOF_7("#808a9a", "#939dac"),
  HEAT_1("#fffbe0", "#1d2030"),
  HEAT_2("#fef1c1", "#2c263d"),
  HEAT_3("#fde7a2", "#3b2c4a"),
  HEAT_4("#fcd589", "#503150"),
  HEAT_5("#fac173", "#663753"),
  HEAT_6("#f6ac66", "#7c4053"),
  HEAT_7("#ef9663", "#914c4e"),
  HEAT_8("#e68161", "#a45b49"),
  HEAT_9("#d46e67", "#b17246"),
  HEAT_10("#c25a6c", "#bd8a42"),
  WALL_IN_LIGHT("#737c8a", "#2c323c"),
  WALL_IN_SHADE("#555e6b", "#0d1014");

  private final String light;
  private final String dark;

  Colour(String light, String dark) {
    this.light = light;
    this.dark = dark;
  }

  /** Returns the ramp for buildings, from low to high. */
  public static List<Colour> roofs() {
    return List.copyOf(EnumSet.range(ROOF_1, ROOF_7));
  }

  /** Returns the ramp for a table's values, from the least to the most. */
  public static List<Colour> heat() {
    return List.copyOf(EnumSet.range(HEAT_1, HEAT_10));
  }

  public String light() {
    return light;
  }

  public String dark() {
    return dark;
  }
}
