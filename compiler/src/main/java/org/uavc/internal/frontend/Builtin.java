package org.uavc.internal.frontend;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The built-in names that each have a meaning of their own. {@link BuiltinName} lists them all. */
public enum Builtin {
  POSITION(1, "position(u)", "Where a node is in each slot: east, north and up."),
  VELOCITY(1, "velocity(u)", "A UAV's velocity over the ground in each slot."),
  EAST(1, "east(u)", "A node's x coordinate in each slot."),
  NORTH(1, "north(u)", "A node's y coordinate in each slot."),
  ALTITUDE(1, "altitude(u)", "A node's height above the ground in each slot."),
  SPEED(1, "speed(u)", "A UAV's horizontal speed through the air in each slot."),
  CLIMB(1, "climb(u)", "A UAV's upward speed in each slot."),
  ACCELERATION(1, "acceleration(u)", "The length of a UAV's acceleration in each slot."),
  PROPULSION(1, "propulsion(u)", "A UAV's propulsion power in each slot, without the climb."),
  DISTANCE(2, "distance(u, k)", "The horizontal distance between two nodes or points."),
  RANGE(2, "range(u, k)", "The distance between two nodes or points in three dimensions."),
  SEPARATION(2, "separation(u, v)", "The distance between two UAVs in three dimensions."),
  ELEVATION(2, "elevation(u, k)", "The angle of the line between two nodes, in radians."),
  GAIN(2, "gain(u, k)", "The channel's gain between two nodes, as a ratio."),
  LINE_OF_SIGHT(
      2,
      "line_of_sight(u, k)",
      "0 where a building stands between two nodes or points, and else 1."),
  DIRECTION(2, "direction(u, k)", "The unit vector from one node towards another."),
  DELIVERED(1, "delivered(k)", "A station's rate under the schedule in each slot, in bps/Hz."),
  SERVING(2, "serving(u, k)", "The share of each slot in which a UAV serves a station."),
  TIME(0, "time", "The time at which each slot begins."),
  ENERGY(1, "energy(u)", "A UAV's propulsion energy over the mission."),
  RATE(1, "rate(k)", "A station's average rate over the mission, in bps/Hz."),
  DATA(1, "data(k)", "The bits that a station gets or sends over the mission."),
  RADIO_ENERGY(1, "radio_energy(n)", "What a sender spends on its transmissions."),
  EFFICIENCY(0, "efficiency", "The bits of all stations per joule of propulsion."),
  DURATION(0, "duration", "The length of the mission."),
  SLOT(0, "slot", "The length of one slot."),
  START(0, "start", "The time at which the mission begins, which is 0 s."),
  END(0, "end", "The time at which the mission ends."),
  NOISE(0, "noise", "The channel's noise power, over the whole band."),
  BANDWIDTH(0, "bandwidth", "The channel's bandwidth."),
  WEIGHT(1, "weight(k)", "A node's weight, which is 1 unless given."),
  UAVS(0, "uavs", "The group of all UAVs."),
  STATIONS(0, "stations", "The group of all stations."),
  SITES(0, "sites", "The group of all sites."),
  MEAN(1, "mean(x)", "The mean over the slots."),
  TOTAL(1, "total(x)", "The sum over the slots, times the slot's length."),
  PEAK(1, "peak(x)", "The greatest value in any slot."),
  LEAST(1, "least(x)", "The least value in any slot."),
  RUNNING(1, "running(x)", "In each slot, the total up to and with that slot."),
  PREVIOUS(1, "previous(x)", "In each slot, the value one slot earlier; 0 in the first."),
  SO_FAR(1, "so_far(x)", "At each state, the total over the slots before it."),
  AT(2, "at(x, 10 s)", "The value at one time, or at an event."),
  INDICATOR(1, "indicator(a >= b)", "1 where the comparison holds, and else 0."),
  COUNT(1, "count(sites)", "The number of members of a group."),
  PI(0, "pi", "The number 3.14159..."),
  SUM(-1, "sum(k in sites: x)", "The sum over a group, of an array, or of a bare quantity."),
  MIN(
      -1,
      "min(k in sites: x)",
      "The least over a group, of a bare quantity, or of several values."),
  MAX(-1, "max(k in sites: x)", "The most over a group, of a bare quantity, or of several values."),
  SQRT(1, "sqrt(x)", "The square root."),
  ABS(1, "abs(x)", "The size of a number, or the modulus of a complex one."),
  NORM(1, "norm(velocity(u))", "The length of a vector, or that of all entries of a matrix."),
  CIS(1, "cis(x)", "The complex number e^(ix)."),
  COMPLEX(2, "complex(a, b)", "The complex number a + ib."),
  REAL(1, "real(z)", "The real part."),
  IMAG(1, "imag(z)", "The imaginary part."),
  CONJ(1, "conj(z)", "The complex conjugate."),
  INNER(2, "inner(a, b)", "The sum over all entries of conj(a) * b."),
  OUTER(2, "outer(a, b)", "The matrix whose entries are a[m] * conj(b[n])."),
  ADJOINT(1, "adjoint(m)", "The conjugate transpose of a matrix."),
  TRANSPOSE(1, "transpose(m)", "A matrix with its rows and columns exchanged."),
  TRACE(1, "trace(m)", "The sum of a matrix's diagonal."),
  IDENTITY(1, "identity(antennas)", "The identity matrix over a group."),
  DET(1, "det(m)", "The determinant of a Hermitian, positive definite matrix."),
  INVERSE(1, "inverse(m)", "The inverse of a Hermitian, positive definite matrix."),
  LINEAR(1, "linear(-5 dBm)", "A decibel value as an ordinary one."),
  GEO(2, "geo(47.3977, 8.5456)", "The point at a latitude and a longitude."),
  CIRCLE(2, "circle((600 m, 560 m), 150 m)", "The zone within a radius of a centre."),
  RECTANGLE(2, "rectangle((0 m, 0 m), (800 m, 600 m))", "The zone between two opposite corners."),
  POLYGON(-1, "polygon((0 m, 0 m), (90 m, 0 m), (0 m, 90 m))", "The zone within an outline."),
  PRISM(2, "prism(circle((0 m, 0 m), 90 m), 190 m)", "The air over a zone, up to a height."),
  FILE(1, "file(\"no-fly.geojson\")", "The polygons of a GeoJSON or KML file, as one zone."),
  COLUMN(1, "column(\"mbit\")", "In the block of a station file, each row's number in a column.");

  private static final Map<String, Builtin> BY_WORD = new LinkedHashMap<>();

  static {
    for (Builtin builtin : values()) {
      BY_WORD.put(builtin.word(), builtin);
    }
  }

  private final int arguments;
  private final String example;
  private final String meaning;

  Builtin(int arguments, String example, String meaning) {
    this.arguments = arguments;
    this.example = example;
    this.meaning = meaning;
  }

  public static Optional<Builtin> named(String word) {
    return Optional.ofNullable(BY_WORD.get(word));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  BuiltinName description() {
    return new BuiltinName(word(), arguments, example, meaning);
  }
}
