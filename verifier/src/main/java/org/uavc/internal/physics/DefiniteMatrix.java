package org.uavc.internal.physics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The determinant and the inverse of a Hermitian, positive definite matrix A.
 *
 * <p>Intervals would grow with each step of an elimination. So A is factored in plain numbers,
 * which is exact for some A + E with a known bound on E. To first order the determinant is then off
 * by the share tr(A⁻¹E), and the inverse by A⁻¹EA⁻¹.
 *
 * @param inverse its entries, row by row
 */
record DefiniteMatrix(RoundedComplex determinant, List<RoundedComplex> inverse) {
  /** A matrix counts as Hermitian up to this part of its largest entry. */
  private static final double ASYMMETRY = 1e-9;

  /** Up to this share of error, twice the first order covers all higher ones. */
  private static final double FIRST_ORDER = 0.25;

  /** Takes the entries row by row. For any other matrix, both results are undefined. */
  static DefiniteMatrix of(List<RoundedComplex> entries) {
    int size = (int) Math.round(Math.sqrt(entries.size()));
    ZMatrixRMaj matrix = new ZMatrixRMaj(size, size);
    double largest = entries.stream().mapToDouble(RoundedComplex::modulus).max().orElseThrow();
    boolean hermitian = Double.isFinite(largest);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        RoundedComplex own = entries.get(i * size + j);
        RoundedComplex mirror = entries.get(j * size + i).conjugate();
        hermitian &=
            Math.hypot(
                    own.re().value() - mirror.re().value(), own.im().value() - mirror.im().value())
                <= ASYMMETRY * largest;
        matrix.set(
            i,
            j,
            (own.re().value() + mirror.re().value()) / 2,
            (own.im().value() + mirror.im().value()) / 2);
      }
    }
    LinearSolverDense<ZMatrixRMaj> cholesky = LinearSolverFactory_ZDRM.chol(size);
    if (!hermitian || !cholesky.setA(matrix)) {
      return new DefiniteMatrix(
          RoundedComplex.UNDEFINED, Collections.nCopies(entries.size(), RoundedComplex.UNDEFINED));
    }
    CholeskyDecomposition_F64<ZMatrixRMaj> factor = cholesky.getDecomposition();
    ZMatrixRMaj inverse = new ZMatrixRMaj(size, size);
    cholesky.invert(inverse);
    return withErrors(entries, factor.computeDeterminant().real, inverse);
  }

  private static DefiniteMatrix withErrors(
      List<RoundedComplex> entries, double determinant, ZMatrixRMaj inverse) {
    int size = inverse.numRows;
    DMatrixRMaj sizes = new DMatrixRMaj(size, size);
    CommonOps_ZDRM.magnitude(inverse, sizes);
    DMatrixRMaj blur = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double scale =
            Math.sqrt(entries.get(i * size + i).modulus())
                * Math.sqrt(entries.get(j * size + j).modulus());
        blur.set(
            i,
            j,
            entries.get(i * size + j).error() + size * FormulaInterpreter.MODEL_ERROR * scale);
      }
    }
    DMatrixRMaj change = CommonOps_DDRM.mult(sizes, blur, null);
    double share = CommonOps_DDRM.trace(change);
    double safety = share < FIRST_ORDER ? 2 : Double.POSITIVE_INFINITY;
    DMatrixRMaj errors = CommonOps_DDRM.mult(change, sizes, null);
    List<RoundedComplex> result = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double error = safety * errors.get(i, j);
        result.add(
            new RoundedComplex(
                around(inverse.getReal(i, j), error), around(inverse.getImag(i, j), error)));
      }
    }
    return new DefiniteMatrix(
        new RoundedComplex(around(determinant, safety * share * determinant), Rounded.exact(0)),
        result);
  }

  private static Rounded around(double value, double error) {
    return new Rounded(value, value - error, value + error);
  }
}
