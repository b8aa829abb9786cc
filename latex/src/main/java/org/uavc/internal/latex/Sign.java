package org.uavc.internal.latex;

/** The symbols that papers in this field use for what the language has built in. */
enum Sign {
  UAVS("\\mathcal{M}", "", "the UAVs"),
  STATIONS("\\mathcal{K}", "", "the stations, which the schedule serves"),
  SITES("\\mathcal{S}", "", "the sites"),
  DURATION("T", "", "the duration"),
  SLOTS("N", "", "the number of slots"),
  SLOT("\\delta", "", "the length of a slot, $T/N$"),
  POSITION("\\mathbf{p}", "_a[n]", "the position of node $a$: east, north and up"),
  PLACE("\\mathbf{q}", "_a[n]", "the horizontal position of node $a$"),
  EAST("x", "_a[n]", "the east coordinate of node $a$"),
  NORTH("y", "_a[n]", "the north coordinate of node $a$"),
  ALTITUDE("z", "_a[n]", "the height of node $a$"),
  VELOCITY("\\mathbf{v}", "_m[n]", "the velocity of UAV $m$ over the ground"),
  GROUND_VELOCITY("\\dot{\\mathbf{q}}", "_m[n]", "the horizontal velocity of UAV $m$"),
  CLIMB("\\dot{z}", "_m[n]", "the upward speed of UAV $m$"),
  ACCELERATION("\\mathbf{a}", "_m[n]", "the acceleration of UAV $m$"),
  WIND("\\mathbf{w}", "", "the wind"),
  SPEED("V", "_m[n]", "the horizontal speed of UAV $m$ through the air"),
  DISTANCE("d", "_{a,b}[n]", "the horizontal distance between $a$ and $b$"),
  RANGE("r", "_{a,b}[n]", "the distance between $a$ and $b$ in three dimensions"),
  ELEVATION("\\theta", "_{a,b}[n]", "the angle of the line from $a$ to $b$ above the horizon"),
  DIRECTION("\\mathbf{e}", "_{a,b}[n]", "the unit vector from $a$ towards $b$"),
  BUILDINGS("\\mathcal{B}", "", "the inside of the buildings"),
  KEEP_OUT(
      "\\mathcal{B}^+",
      "",
      "the same, with each building's clearance around its walls and above its roof"),
  SIGHT("\\chi", "_{a,b}[n]", "1 if $a$ and $b$ are in sight of each other, and else 0"),
  GAIN("h", "_{a,b}[n]", "the channel's power gain between $a$ and $b$"),
  GAIN_AT_ONE_METRE("\\beta_0", "", "the gain at $1\\,\\mathrm{m}$"),
  LINE_OF_SIGHT("P^{\\mathrm{LoS}}", "_{a,b}[n]", "the probability of a line of sight"),
  NOISE("\\sigma^2", "", "the noise power"),
  BANDWIDTH("B", "", "the bandwidth"),
  GAP("\\Gamma", "", "the gap from capacity"),
  SCHEDULE("\\alpha", "_{m,k}[n]", "1 if UAV $m$ serves station $k$, and else 0"),
  SHARE("\\tau", "_\\ell[n]", "the share of slot $n$ that its part $\\ell$ takes"),
  POWER("P", "_a[n]", "the transmit power of sender $a$"),
  SINR("\\gamma", "_{m,k}[n]", "the link's signal over its interference and noise"),
  DELIVERED("\\hat{R}", "_k[n]", "the rate of station $k$ in slot $n$, in $\\mathrm{bps/Hz}$"),
  SERVING(
      "\\hat{\\alpha}", "_{m,k}[n]", "the share of slot $n$ in which UAV $m$ serves station $k$"),
  RATE("R", "_k", "the average rate of station $k$, in $\\mathrm{bps/Hz}$"),
  DATA("D", "_k", "the data of station $k$"),
  WEIGHT("w", "_k", "the weight of node $k$"),
  RADIO_ENERGY("E^{\\mathrm{tx}}", "_a", "the energy that sender $a$ radiates"),
  PROPULSION("P^{\\mathrm{fly}}", "_m[n]", "the propulsion power of UAV $m$"),
  ENERGY("E", "_m", "the propulsion energy of UAV $m$"),
  INDICATOR("\\mathbf{1}", "\\{\\cdot\\}", "1 where the comparison holds, and else 0");

  private final String letter;
  private final String indices;
  private final String meaning;

  Sign(String letter, String indices, String meaning) {
    this.letter = letter;
    this.indices = indices;
    this.meaning = meaning;
  }

  String letter() {
    return letter;
  }

  /** Returns the symbol as the table shows it. */
  String general() {
    return letter + indices;
  }

  String meaning() {
    return meaning;
  }
}
