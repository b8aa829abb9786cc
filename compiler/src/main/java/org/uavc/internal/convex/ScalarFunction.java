package org.uavc.internal.convex;

import java.util.List;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;

/** A formula of a few numbers, such as a channel's gain in range and elevation. Thread-safe. */
public final class ScalarFunction {
  private final Term term;
  private final int[] positions;
  private final int size;

  /** The formula reads no quantity but the parameters, and has no operation over time. */
  public ScalarFunction(Formula formula, List<PlanQuantity> parameters) {
    List<Formula> inputs =
        Formula.inOrder(List.of(formula)).stream()
            .filter(part -> part.operation() instanceof Operation.Read)
            .toList();
    positions =
        inputs.stream()
            .mapToInt(input -> parameters.indexOf(((Operation.Read) input.operation()).quantity()))
            .toArray();
    size = parameters.size();
    term = new Term(formula, inputs, new Atoms(new Nowhere()));
  }

  public double value(double... x) {
    return term.value(inputs(x));
  }

  /** Returns the value, then the first derivatives, then the second ones row by row. */
  public double[] jet(double... x) {
    Term.Jets jets = term.new Jets(part -> 0);
    jets.moveTo(inputs(x));
    double[] jet = new double[1 + size + size * size];
    jet[0] = jets.value();
    for (int i = 0; i < positions.length; i++) {
      jet[1 + positions[i]] = jets.gradient()[i];
      for (int j = 0; j < positions.length; j++) {
        jet[1 + size + positions[i] * size + positions[j]] =
            jets.hessian()[i * positions.length + j];
      }
    }
    return jet;
  }

  private double[] inputs(double[] x) {
    double[] inputs = new double[positions.length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = x[positions[i]];
    }
    return inputs;
  }

  /** A function of numbers has no plan around it. */
  private record Nowhere() implements Atoms.Surroundings {
    @Override
    public int slots() {
      return 1;
    }

    @Override
    public Interval slotLength() {
      return Interval.of(1);
    }

    @Override
    public GainModel channel(boolean inSight) {
      throw new IllegalArgumentException("a function of numbers has no channel");
    }

    @Override
    public QuantityFacts facts(PlanQuantity quantity) {
      return QuantityFacts.linear(Interval.ALL, 0);
    }
  }
}
