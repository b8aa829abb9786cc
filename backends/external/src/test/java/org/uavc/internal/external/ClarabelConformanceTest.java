package org.uavc.internal.external;

import org.uavc.backend.Backend;
import org.uavc.conformance.BackendConformance;
import org.uavc.backend.Backends;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.BeforeAll;

class ClarabelConformanceTest extends BackendConformance {
  @BeforeAll
  static void needsCvxpy() {
    assumeTrue(System.getenv("UAVC_PYTHON") != null, "UAVC_PYTHON must name a Python with CVXPY");
  }

  @Override
  protected Backend backend() {
    return Backends.named("external:CLARABEL");
  }
}
