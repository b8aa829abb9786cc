package org.uavc.internal.joptimizer;

import cern.colt.matrix.DoubleMatrix1D;
import com.joptimizer.optimizers.JOptimizer;
import edu.emory.mathcs.csparsej.tdouble.Dcs_lu;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.logging.LogFactory;
import org.apache.commons.math3.linear.RealMatrix;

/** What both backends know about the library's jars. */
final class JOptimizerLibrary {
  /** Naming these makes a backend fail to load, not to solve, when one of their jars is gone. */
  static final List<Class<?>> NEEDED =
      List.of(
          JOptimizer.class, DoubleMatrix1D.class, Dcs_lu.class, LogFactory.class, RealMatrix.class);

  private JOptimizerLibrary() {}

  static String version() {
    return "5.0.0";
  }

  /** Turns the library's log off. Setting up Java's logging is slow, so only a solve does it. */
  static void silence() {
    Log.ROOTS.forEach(log -> log.setLevel(Level.OFF));
  }

  /** Java forgets a logger that nobody holds. The library also logs under our subclass's name. */
  private static final class Log {
    static final List<Logger> ROOTS =
        List.of(Logger.getLogger("com.joptimizer"), Logger.getLogger(Log.class.getPackageName()));
  }
}
