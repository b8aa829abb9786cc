package org.uavc.internal.external;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.BeforeAll;
import org.uavc.backend.Backend;
import org.uavc.backend.Backends;
import org.uavc.conformance.BackendConformance;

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
