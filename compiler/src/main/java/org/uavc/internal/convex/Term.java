package org.uavc.internal.convex;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.uavc.internal.formula.Formula;

/**
 * A smooth function of a few inputs, as a list of operations in order. It finds first and second
 * derivatives by the chain rule, forwards. Immutable; the numbers live in a {@link Jets}.
 */
final class Term {
  /** An argument that must stay on its side of an edge: the node, its distance, and that side. */
  record Edge(int node, double distance, double sign) {}

  private final List<Formula> inputs;
  private final List<Formula> nodes = new ArrayList<>();
  private final PointwiseAtom[] atoms;
  private final int[][] arguments;
  private final Interval[] intervals;

  /** Everything between the inputs and the root must work slot by slot. */
  Term(Formula root, List<Formula> inputs, Atoms known) {
    this.inputs = inputs;
    Map<Formula, Integer> index = new HashMap<>();
    for (Formula input : inputs) {
      index.put(input, nodes.size());
      nodes.add(input);
    }
    collect(root, index);
    atoms = new PointwiseAtom[nodes.size()];
    arguments = new int[nodes.size()][];
    intervals = nodes.stream().map(known::interval).toArray(Interval[]::new);
    for (int k = inputs.size(); k < nodes.size(); k++) {
      atoms[k] = (PointwiseAtom) known.of(nodes.get(k));
      arguments[k] =
          nodes.get(k).arguments().stream()
              .mapToInt(part -> requireNonNull(index.get(part)))
              .toArray();
    }
  }

  private void collect(Formula formula, Map<Formula, Integer> index) {
    if (!index.containsKey(formula)) {
      formula.arguments().forEach(part -> collect(part, index));
      index.put(formula, nodes.size());
      nodes.add(formula);
    }
  }

  List<Formula> inputs() {
    return inputs;
  }

  /** Returns the function's value alone. */
  double value(double[] x) {
    double[] values = Arrays.copyOf(x, nodes.size());
    for (int k = inputs.size(); k < values.length; k++) {
      double[] own = new double[arguments[k].length];
      for (int i = 0; i < own.length; i++) {
        own[i] = values[arguments[k][i]];
      }
      values[k] = atoms[k].value(own);
    }
    return values[values.length - 1];
  }

  /** Each node's value, gradient and Hessian in the inputs, at one point. For one thread. */
  final class Jets {
    private final int size = inputs.size();
    private final double[] values = new double[nodes.size()];
    private final double[][] gradients = new double[nodes.size()][size];
    private final double[][] hessians = new double[nodes.size()][size * size];
    private final List<Edge> edges = new ArrayList<>();
    private final ToDoubleFunction<Formula> nudge;

    /** The nudge says how far inside its domain an argument on the edge is taken to be. */
    Jets(ToDoubleFunction<Formula> nudge) {
      this.nudge = nudge;
      for (int i = 0; i < size; i++) {
        gradients[i][i] = 1;
      }
    }

    void moveTo(double[] x) {
      System.arraycopy(x, 0, values, 0, size);
      edges.clear();
      for (int k = size; k < values.length; k++) {
        double[] own = argumentsOf(k);
        double[] first = new double[own.length];
        double[] second = new double[own.length * own.length];
        values[k] = atoms[k].value(own);
        atoms[k].differentiate(own, first, second);
        chain(k, first, second);
      }
    }

    double value() {
      return values[values.length - 1];
    }

    double[] gradient() {
      return gradient(values.length - 1);
    }

    double[] gradient(int node) {
      return gradients[node];
    }

    double[] hessian() {
      return hessians[values.length - 1];
    }

    List<Edge> edges() {
      return edges;
    }

    private double[] argumentsOf(int k) {
      double[] own = new double[arguments[k].length];
      for (int i = 0; i < own.length; i++) {
        int node = arguments[k][i];
        own[i] = values[node];
        double edge = atoms[k].edge(i, own[i]);
        // The tangent of 1 + exp(x) soon reaches 0, though the sum itself never comes near.
        if (edge > Double.NEGATIVE_INFINITY
            && intervals[node].clamp(edge) == edge
            && !nodes.get(node).isConstant()) {
          double distance = Math.abs(own[i] - edge);
          double sign = own[i] < edge ? -1 : 1;
          edges.add(new Edge(node, distance, sign));
          double least = edge == 0 ? nudge.applyAsDouble(nodes.get(node)) : 0;
          own[i] = distance < least ? sign * least : own[i];
        }
      }
      return own;
    }

    private void chain(int k, double[] first, double[] second) {
      double[] gradient = gradients[k];
      double[] hessian = hessians[k];
      Arrays.fill(gradient, 0);
      Arrays.fill(hessian, 0);
      int[] from = arguments[k];
      for (int i = 0; i < from.length; i++) {
        add(gradient, 0, first[i], gradients[from[i]]);
        if (from[i] >= size) {
          add(hessian, 0, first[i], hessians[from[i]]);
        }
        for (int j = 0; j < from.length; j++) {
          double factor = second[i * from.length + j];
          for (int row = 0; row < size && factor != 0; row++) {
            add(hessian, row * size, factor * gradients[from[i]][row], gradients[from[j]]);
          }
        }
      }
    }

    private static void add(double[] sum, int offset, double factor, double[] term) {
      for (int i = 0; i < term.length && factor != 0; i++) {
        sum[offset + i] += factor * term[i];
      }
    }
  }
}
