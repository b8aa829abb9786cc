package org.uavc.internal.mission;

import com.google.common.collect.ForwardingList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A mission's constraints, which remembers those of each kind. A large fleet has tens of thousands
 * of pairs, and each UAV asks for its own limits again and again. Immutable.
 */
final class ConstraintList extends ForwardingList<Constraint> {
  private final List<Constraint> all;
  private final Map<Class<?>, List<?>> byKind = new ConcurrentHashMap<>();

  private ConstraintList(List<Constraint> all) {
    this.all = List.copyOf(all);
  }

  static ConstraintList of(List<Constraint> constraints) {
    return constraints instanceof ConstraintList known ? known : new ConstraintList(constraints);
  }

  @SuppressWarnings("unchecked")
  <T extends Constraint> List<T> ofKind(Class<T> kind) {
    return (List<T>)
        byKind.computeIfAbsent(kind, key -> all.stream().filter(kind::isInstance).toList());
  }

  @Override
  protected List<Constraint> delegate() {
    return all;
  }
}
