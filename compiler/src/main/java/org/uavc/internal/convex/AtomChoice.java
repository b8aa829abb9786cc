package org.uavc.internal.convex;

import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;

/** Names the atom of each operation. */
record AtomChoice(Atoms.Surroundings surroundings, Formula formula)
    implements Operation.Visitor<Atom> {
  @Override
  public Atom constant(Operation.Constant constant) {
    return new ConstantAtom(constant.value());
  }

  @Override
  public Atom read(Operation.Read read) {
    return new ReadAtom(read.quantity(), surroundings.facts(read.quantity()));
  }

  @Override
  public Atom sum(Operation.Sum sum) {
    return new SumAtom(sum);
  }

  @Override
  public Atom product(Operation.Product product) {
    return new ProductAtom();
  }

  @Override
  public Atom quotient(Operation.Quotient quotient) {
    return new QuotientAtom();
  }

  @Override
  public Atom power(Operation.Power power) {
    return new PowerAtom(power.exponent());
  }

  @Override
  public Atom apply(Operation.Apply apply) {
    return new ElementaryAtom(apply.function());
  }

  @Override
  public Atom extreme(Operation.Extreme extreme) {
    return new ExtremeAtom(extreme.greatest());
  }

  @Override
  public Atom norm(Operation.Norm norm) {
    return new NormAtom();
  }

  @Override
  public Atom elevation(Operation.Elevation elevation) {
    return new ElevationAtom();
  }

  @Override
  public Atom gain(Operation.Gain gain) {
    return new GainAtom(surroundings.channel(true), surroundings.channel(false), gain.aerial());
  }

  @Override
  public Atom sight(Operation.Sight sight) {
    return new SightAtom(surroundings::sights);
  }

  @Override
  public Atom lookup(Operation.Lookup lookup) {
    return LookupAtom.of(lookup.table());
  }

  @Override
  public Atom mean(Operation.Mean mean) {
    return new MeanAtom(surroundings.slots());
  }

  @Override
  public Atom extremeInTime(Operation.ExtremeInTime extreme) {
    return new ExtremeInTimeAtom(extreme.greatest());
  }

  @Override
  public Atom running(Operation.Running running) {
    return new RunningAtom(surroundings.slots(), surroundings.slotLength());
  }

  @Override
  public Atom previous(Operation.Previous previous) {
    return new PreviousAtom();
  }

  @Override
  public Atom at(Operation.At at) {
    return new AtAtom(at.index(surroundings.slots()));
  }

  @Override
  public Atom atEvent(Operation.AtEvent at) {
    return new AtEventAtom(formula.argument(0).timing().count(surroundings.slots()) - 1);
  }

  @Override
  public Atom indicator(Operation.Indicator test) {
    return new IndicatorAtom(test);
  }

  @Override
  public Atom dot(Operation.Dot dot) {
    return new DotAtom(dot);
  }

  /** One that reads only a few real values, as a sum of two rays does, keeps its curvature. */
  @Override
  public Atom part(Operation.Part part) {
    return new PartAtom(
        part.whole().readsVariable() || Tape.leaves(formula).size() > Tuning.MOST_INPUTS);
  }
}
