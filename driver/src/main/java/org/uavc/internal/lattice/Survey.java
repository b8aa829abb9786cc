package org.uavc.internal.lattice;

import java.util.ArrayList;
import java.util.List;
import org.uavc.internal.demand.LinkPrices;
import org.uavc.internal.iterate.Iterate;

/** The whole worth of a UAV's places: to the formulas and the links, less the limits' tolls. */
final class Survey {
  private final Outlook outlook;
  private final FormulaSurvey formulas;

  Survey(Outlook outlook) {
    this.outlook = outlook;
    formulas = new FormulaSurvey(outlook);
  }

  Outlook outlook() {
    return outlook;
  }

  /** Returns the worth of each place of a mesh at a state; NaN where a formula has no value. */
  double[] worth(int state, Mesh mesh) {
    List<double[]> terms = new ArrayList<>(new PlaceSurvey(outlook).tolls(state, mesh));
    terms.add(formulas.worth(state, mesh));
    LinkPrices links = outlook.prices().links();
    if (links != null && state < outlook.at().mission().slots()) {
      terms.add(new LinkSurvey(outlook, links).worth(state, mesh));
    }
    return outlook.memo().sum(terms);
  }

  /**
   * Returns the needs that a ledger is to keep: the stations of a schedule, or else the formulas'.
   */
  List<Ledger.Need> needs() {
    LinkPrices links = outlook.prices().links();
    if (outlook.stance() != Outlook.Stance.IN_TURN) {
      return List.of();
    }
    return links != null ? new LinkSurvey(outlook, links).needs() : formulas.needs();
  }

  /** Returns the uses of a slot among which those needs choose. */
  List<Ledger.Offer> offers(int slot, Mesh mesh) {
    LinkPrices links = outlook.prices().links();
    return links != null
        ? new LinkSurvey(outlook, links).offers(slot, mesh)
        : formulas.offers(slot, mesh);
  }

  double[] worthOfSpeeds(int slot, double[] speeds) {
    return formulas.worthOfSpeeds(slot, speeds);
  }

  /** Returns an iterate on new paths with the variables that made their places worth most. */
  Iterate suited(Iterate moved) {
    return formulas.suited(moved);
  }
}
