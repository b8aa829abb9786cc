package org.uavc.internal.mission;

/** How the left side of a constraint stands to the right. */
public enum Relation {
  AT_MOST("<="),
  AT_LEAST(">="),
  EQUAL("==");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }
}
