package org.uavc.internal.frontend;

import java.util.List;
import java.util.Locale;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Spelling;

/** The blocks between braces, with the fields that each must have and may have. */
public enum BlockKind {
  HORIZON("", "duration slot slots"),
  FREE_SPACE("noise", "gain_at_1m frequency bandwidth gap blocked_exponent blocked_loss"),
  PATH_LOSS("exponent noise", "gain_at_1m frequency bandwidth gap blocked_exponent blocked_loss"),
  AIR_TO_GROUND("a b los_loss nlos_loss noise", "gain_at_1m frequency exponent bandwidth gap"),
  FORMULA("gain noise", "bandwidth gap"),
  ACCESS("", "direction bands schedule"),
  FIXED_WING("c1 c2 mass", ""),
  ROTARY_WING(
      "blade_power induced_power tip_speed induced_velocity drag_ratio air_density solidity disc_area",
      "mass"),
  UAV("altitude", "group"),
  NODE("", "weight velocity group"),
  RANDOM_NODES("", "seed prefix weight velocity group"),
  /** A file also takes the settings of its reader. */
  FILE_NODES("", "prefix weight velocity group"),
  BUILDING("", "clearance"),
  FOOTPRINTS("", "height default_height clearance"),
  RASTER("cell", "variable clearance"),
  RANDOM_BUILDINGS("built_share per_km2 height_scale", "seed clearance"),
  VARIABLE("", "guess"),
  STATE("start next", ""),
  GIVEN("", "variable unit"),
  TABLE("", "variable unit"),
  RANDOM("", "seed unit"),
  SCHEME("", "path"),
  SOLVE(
      "",
      "method backend lp_backend convex_backend seed starts tolerance time_limit threads energy_rule");

  private final String required;
  private final String optional;

  BlockKind(String required, String optional) {
    this.required = required;
    this.optional = optional;
  }

  /** Returns the models of a channel. */
  public static List<BlockKind> channels() {
    return List.of(FREE_SPACE, PATH_LOSS, AIR_TO_GROUND, FORMULA);
  }

  /** Returns the models of an airframe. */
  public static List<BlockKind> airframes() {
    return List.of(FIXED_WING, ROTARY_WING);
  }

  /** Returns the words that a field chooses from, the default first; none if it takes a value. */
  public static List<String> choices(String field) {
    return switch (field) {
      case "direction" -> List.of("downlink", "uplink");
      case "bands" -> List.of("shared", "separate");
      case "schedule" -> List.of("whole", "shared");
      case "energy_rule" -> List.of("integral", "sampled");
      case "path" -> List.of("straight", "hover", "circle", "fly_hover_fly");
      default -> List.of();
    };
  }

  /** Returns the name of a model, as a mission writes it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<String> required() {
    return words(required);
  }

  /** Returns every field, the required ones first. */
  public List<String> keys() {
    return words(String.join(" ", required, optional).strip());
  }

  /** Returns the model that a name picks. {@code kind} is "channel" or "airframe". */
  static BlockKind model(Expression.Name model, String kind, List<BlockKind> known) {
    for (BlockKind block : known) {
      if (block.word().equals(model.text())) {
        return block;
      }
    }
    throw Faults.error(
        "unknown-model",
        model.span(),
        "there is no " + kind + " model `" + model.text() + "`",
        Spelling.advice(model.text(), known.stream().map(BlockKind::word).toList()));
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
  }
}
