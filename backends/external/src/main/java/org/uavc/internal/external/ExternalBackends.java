package org.uavc.internal.external;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.uavc.backend.Backend;
import org.uavc.backend.BackendFamily;

/** The family {@code external:NAME}. All its members share one Python process. */
public final class ExternalBackends implements BackendFamily {
  static final String PREFIX = "external";

  private final Map<String, Backend> members;
  private final PythonWorker worker;

  public ExternalBackends() {
    this(Shared.WORKER, Shared.MEMBERS);
  }

  /** A family with a process of its own. */
  ExternalBackends(PythonWorker worker) {
    this(worker, new ConcurrentHashMap<>());
  }

  private ExternalBackends(PythonWorker worker, Map<String, Backend> members) {
    this.worker = worker;
    this.members = members;
  }

  @Override
  public String prefix() {
    return PREFIX;
  }

  @Override
  public String description() {
    return "any conic solver that CVXPY has, such as external:CLARABEL; it needs Python";
  }

  @Override
  public Backend member(String name) {
    if (!name.matches("\\w{1,40}")) {
      throw new IllegalArgumentException(
          "'" + name + "' is not the name of a solver; write, for example, external:CLARABEL");
    }
    return members.computeIfAbsent(
        name.toUpperCase(Locale.ROOT), solver -> ExternalBackend.connect(worker, solver));
  }

  /** The service loader makes a new family for each look-up, and the process must outlast it. */
  private static final class Shared {
    static final PythonWorker WORKER = new PythonWorker(PythonWorker.interpreter());
    static final Map<String, Backend> MEMBERS = new ConcurrentHashMap<>();
  }
}
