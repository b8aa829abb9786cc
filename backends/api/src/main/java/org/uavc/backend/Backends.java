package org.uavc.backend;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** Finds the backends on the class path. One that cannot be loaded does not hide the others. */
public final class Backends {
  // The loader may report the same fault for ever, as when it cannot read the class path.
  private static final int MAX_FAULTS = 16;

  private Backends() {}

  /** Returns the backends that load, in the order of their names. */
  public static List<Backend> installed() {
    return load(new ArrayList<>());
  }

  /** Returns one line for each backend that is registered but does not load, with the cause. */
  public static List<String> broken() {
    List<String> faults = new ArrayList<>();
    load(faults);
    return List.copyOf(faults);
  }

  /** Returns the families of backends, whose members {@link #installed} does not list. */
  public static List<BackendFamily> families() {
    return providers(BackendFamily.class, new ArrayList<>());
  }

  /**
   * Returns the backend with this name, which for a member of a family is {@code prefix:member}.
   *
   * @throws IllegalArgumentException if there is none, with a message that is fit for the user
   */
  public static Backend named(String name) {
    int colon = name.indexOf(':');
    if (colon >= 0) {
      for (BackendFamily family : families()) {
        if (family.prefix().equals(name.substring(0, colon))) {
          return family.member(name.substring(colon + 1));
        }
      }
    }
    List<String> faults = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Backend backend : load(faults)) {
      if (backend.info().name().equals(name)) {
        return backend;
      }
      names.add(backend.info().name());
    }
    families().forEach(family -> names.add(family.prefix() + ":NAME"));
    faults.add(0, "the backend '" + name + "' is not installed");
    faults.add("installed: " + (names.isEmpty() ? "none" : String.join(", ", names)));
    throw new IllegalArgumentException(String.join("; ", faults));
  }

  private static String fault(Throwable thrown) {
    Throwable root = Throwables.getRootCause(thrown);
    String cause =
        root instanceof ClassNotFoundException
            ? "the jar with " + root.getMessage() + " is missing"
            : root.getMessage();
    return "a backend does not load: " + cause;
  }

  private static List<Backend> load(List<String> faults) {
    Map<String, Backend> byName = new TreeMap<>();
    for (Backend backend : providers(Backend.class, faults)) {
      try {
        String name = backend.info().name();
        if (byName.putIfAbsent(name, backend) != null) {
          faults.add(backend.getClass().getName() + " is ignored: '" + name + "' is taken");
        }
      } catch (LinkageError | RuntimeException e) {
        faults.add(fault(e));
      }
    }
    return List.copyOf(byName.values());
  }

  private static <T> List<T> providers(Class<T> service, List<String> faults) {
    List<T> found = new ArrayList<>();
    Iterator<T> providers = ServiceLoader.load(service).iterator();
    while (faults.size() < MAX_FAULTS) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        found.add(providers.next());
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        faults.add(fault(e));
      }
    }
    return List.copyOf(found);
  }
}
