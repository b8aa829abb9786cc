package org.uavc.internal.sparse.ldl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LdlTest {
  private static final BooleanSupplier NEVER = () -> false;

  @Test
  void theAnalysisOfALongChainStopsAtAnyOfManyPolls() {
    int size = 10_000;
    SparsityPattern chain = new SparsityPattern(size);
    for (int i = 1; i < size; i++) {
      chain.add(i - 1, i);
    }
    double[] shift = new double[size];
    Arrays.fill(shift, 1);
    for (int patience : new int[] {0, 5, 15, 25}) {
      int[] polls = {0};
      assertThatThrownBy(() -> new Ldl(chain, shift, 1, () -> polls[0]++ == patience))
          .isInstanceOf(StoppedException.class);
    }
  }

  @Property(tries = 200, seed = "1")
  void solvesQuasiDefiniteSystems(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(120);
    double[] sign = random.doubles(size).map(draw -> draw < 0.6 ? 1 : -1).toArray();
    double[] x = random.doubles(size, -1, 1).toArray();
    double[] product = new double[size];
    SparsityPattern pattern = new SparsityPattern(0);
    List<Double> terms = new ArrayList<>();
    for (int k = random.nextInt(6 * size); k > 0; k--) {
      int i = random.nextInt(size);
      int j = k % 4 == 0 ? 0 : random.nextInt(size);
      double value = random.nextDouble(-1, 1);
      // An entry with as much on both diagonals keeps the two blocks definite.
      double[] values = {i == j ? 0 : value, sign[i] * Math.abs(value), sign[j] * Math.abs(value)};
      pattern.add(i, j);
      pattern.add(i, i);
      pattern.add(j, j);
      Arrays.stream(values).forEach(terms::add);
      product[i] += values[0] * x[j] + values[1] * x[i];
      product[j] += values[0] * x[i] + values[2] * x[j];
    }
    Arrays.setAll(product, i -> product[i] + sign[i] * x[i]);

    Ldl ldl = new Ldl(pattern, sign, 1, NEVER);
    double[] matrix = ldl.clear();
    for (int term = 0; term < terms.size(); term++) {
      matrix[ldl.slots()[term]] += terms.get(term);
    }
    ldl.factor(NEVER);
    ldl.solve(product);
    assertThat(product).containsExactly(x, within(1e-10));
  }

  @Test
  void leavesATreeWithoutFill() {
    SparsityPattern tree = new SparsityPattern(0);
    for (int i = 1; i < 1000; i++) {
      tree.add(i, (i - 1) / 3);
    }
    assertThat(entriesBelowDiagonal(1000, tree)).isEqualTo(999);
  }

  @Test
  void ordersDenseRowsLast() {
    SparsityPattern arrow = new SparsityPattern(0);
    for (int i = 2; i < 1000; i++) {
      arrow.add(0, i);
      arrow.add(1, i);
    }
    assertThat(MinimumDegree.order(new Graph(1000, arrow), NEVER))
        .doesNotHaveDuplicates()
        .endsWith(1, 0);
    assertThat(entriesBelowDiagonal(1000, arrow)).isEqualTo(2 * 998 + 1);
  }

  @Test
  void fillsAGridFarLessThanItsBand() {
    int side = 80;
    SparsityPattern grid = new SparsityPattern(0);
    for (int i = 0; i < side; i++) {
      for (int j = 1; j < side; j++) {
        grid.add(side * i + j, side * i + j - 1);
        grid.add(side * j + i, side * (j - 1) + i);
      }
    }
    assertThat(entriesBelowDiagonal(side * side, grid)).isLessThan(side * side * side / 4);
  }

  @Test
  void keepsThePivotsSignsInASingularMatrix() {
    SparsityPattern pattern = new SparsityPattern(3);
    pattern.add(0, 0);
    pattern.add(0, 1);
    pattern.add(1, 1);
    Ldl ldl = new Ldl(pattern, new double[] {1e-30, 1e-30}, 1e-8, NEVER);
    double[] matrix = ldl.clear();
    Arrays.stream(ldl.slots()).forEach(slot -> matrix[slot] = 1);
    matrix[ldl.slots()[2]] -= 1e-12;
    ldl.factor(NEVER);
    double[] x = {1, -1};
    ldl.solve(x);
    assertThat(x[0] - x[1]).isBetween(1.0, 1e9);
  }

  private static int entriesBelowDiagonal(int size, SparsityPattern pattern) {
    Graph graph = new Graph(size, pattern);
    return Arrays.stream(new EliminationTree(graph, MinimumDegree.order(graph, NEVER), NEVER).count)
        .sum();
  }
}
