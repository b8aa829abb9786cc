package org.uavc.internal.external;

import org.uavc.backend.Backend;
import org.uavc.backend.Backends;

class EcosConformanceTest extends ClarabelConformanceTest {
  @Override
  protected Backend backend() {
    return Backends.named("external:ECOS");
  }
}
