package org.uavc.internal.frontend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.NodeRef;
import org.uavc.internal.frontend.Symbol.Kind;
import org.uavc.internal.mission.Airframe;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Expression.Name;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** Airframes and UAVs. */
final class Fleet {
  private static final ValueSpec ALTITUDE =
      new ValueSpec("the altitude", Dimension.LENGTH, 0.01, 1e7);

  /** Without a channel no gain grows without end at the ground, so a flight may start there. */
  private static final ValueSpec FROM_THE_GROUND =
      new ValueSpec("the altitude", Dimension.LENGTH, 0, 1e7);

  /** What the UAVs of one statement share. */
  record Build(Airframe airframe, double lowest, double highest) {
    boolean isLevel() {
      return lowest == highest;
    }

    boolean hasAirframe() {
      return !(airframe instanceof Airframe.None);
    }

    /** Returns "at 100 m", or "between 40 m and 300 m". */
    String altitudes() {
      String low = Faults.amount(lowest, Dimension.LENGTH);
      return isLevel()
          ? "at " + low
          : "between " + low + " and " + Faults.amount(highest, Dimension.LENGTH);
    }
  }

  /** A UAV before its limits are known. */
  record Member(String name, Span span, Lazy<Build> build) {}

  private final Declarations mission;
  private final Map<String, Lazy<Airframe>> airframes = new LinkedHashMap<>();
  private final List<Member> members = new ArrayList<>();

  Fleet(Declarations mission) {
    this.mission = mission;
  }

  void declare(Statement.Frame frame) {
    Name name = frame.name();
    mission.symbols.declare(name.text(), Symbol.of(Kind.AIRFRAME, name.span()));
    airframes.put(
        name.text(),
        new Lazy<>(name.text(), name.span(), () -> Airframes.read(frame, mission.evaluator)));
  }

  void declare(Statement.Uavs uavs) {
    Lazy<Build> build = new Lazy<>("uav", uavs.span(), () -> read(uavs));
    List<Value.Node> nodes = new ArrayList<>();
    for (Statement.Uavs.Member member : uavs.members()) {
      Name name = member.name();
      if (member.size() == null) {
        nodes.add(add(new Member(name.text(), name.span(), build)));
        continue;
      }
      long size = mission.evaluator.count(member.size(), "the size of a group");
      Limit.UAVS.check((double) size + members.size(), member.size().span());
      for (int number = 1; number <= size; number++) {
        Value.Node node = add(new Member(name.text() + number, name.span(), build));
        mission.groups.join(name, node);
        nodes.add(node);
      }
    }
    List<Statement.Field> own = mission.fields.own(uavs.fields(), "a UAV", BlockKind.UAV.keys());
    Optional<Name> group =
        BlockFields.known(uavs.fields(), "a UAV", uavs.span(), BlockKind.UAV)
            .find("group")
            .map(BlockFields::name);
    for (Value.Node node : nodes) {
      mission.fields.give(node, own, mission.evaluator);
      group.ifPresent(name -> mission.groups.join(name, node));
    }
  }

  void check() {
    airframes.values().forEach(airframe -> mission.log.attempt(airframe::get));
    members.forEach(member -> mission.log.attempt(member.build()::get));
  }

  List<Member> members() {
    return members;
  }

  Build build(int uav) {
    return members.get(uav).build().get();
  }

  private Value.Node add(Member member) {
    Limit.UAVS.check(members.size() + 1, member.span());
    Value.Node node = mission.groups.add(NodeRef.Kind.UAV, member.name(), member.span(), null);
    members.add(member);
    return node;
  }

  private Build read(Statement.Uavs uavs) {
    Airframe airframe = uavs.airframe() == null ? Airframe.NONE : airframe(uavs.airframe());
    BlockFields fields = BlockFields.known(uavs.fields(), "a UAV", uavs.span(), BlockKind.UAV);
    Expression ceiling = fields.upTo("altitude").orElse(null);
    ValueSpec floor =
        ceiling == null || mission.environment.hasChannel() ? ALTITUDE : FROM_THE_GROUND;
    double lowest = mission.evaluator.number(fields.get("altitude"), floor);
    if (ceiling == null) {
      return new Build(airframe, lowest, lowest);
    }
    ValueSpec above =
        new ValueSpec("the greatest altitude", Dimension.LENGTH, lowest, ALTITUDE.most());
    Build build = new Build(airframe, lowest, mission.evaluator.number(ceiling, above));
    if (!build.isLevel() && uavs.airframe() != null && airframe.mass() == 0) {
      String name = uavs.airframe().text();
      throw Faults.error(
          "missing-field",
          fields.get("altitude").span(),
          "a planned altitude needs the mass of the airframe `" + name + "`, to price a climb",
          "add `mass = 2 kg`, or the like, at "
              + mission.symbols.find(name).orElseThrow().span().place());
    }
    return build;
  }

  private Airframe airframe(Name name) {
    if (mission.symbols.find(name.text()).isEmpty()
        && BlockKind.airframes().stream().anyMatch(model -> model.word().equals(name.text()))) {
      throw Faults.error(
          "wrong-kind",
          name.span(),
          "`" + name.text() + "` is a model, but an airframe is needed",
          "declare `airframe mine: " + name.text() + " { ... }`, and write `mine` here");
    }
    mission.symbols.require(name, Kind.AIRFRAME);
    return requireNonNull(airframes.get(name.text())).get();
  }
}
