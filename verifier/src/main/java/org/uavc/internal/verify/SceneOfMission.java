package org.uavc.internal.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uavc.internal.mission.Access;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Constraint;
import org.uavc.internal.mission.GeoPoint;
import org.uavc.internal.mission.Mission;
import org.uavc.internal.mission.Vec;
import org.uavc.internal.mission.Zone;
import org.uavc.plan.Scene;
import org.uavc.plan.Vector3;

/** Describes a mission for the reports and exports of its plans. */
final class SceneOfMission {
  private SceneOfMission() {}

  static Scene of(Mission mission) {
    Mission.Source source = mission.source();
    GeoPoint origin = mission.origin();
    Channel channel = mission.radio();
    Access access = mission.access();
    Map<Zone, String> roles = new LinkedHashMap<>();
    mission.zones().forEach(zone -> roles.put(zone, "unused"));
    mission.all(Constraint.Inside.class).forEach(it -> roles.put(it.zone(), "inside"));
    mission.all(Constraint.Outside.class).forEach(it -> roles.put(it.zone(), "outside"));
    return new Scene(
        mission.title(),
        source.file(),
        source.text(),
        source.digest(),
        source.parameters(),
        source.overrides(),
        channel == null ? null : channel.bandwidth(),
        origin == null ? null : new Scene.Origin(origin.latitude(), origin.longitude()),
        roles.entrySet().stream()
            .flatMap(it -> areas(it.getKey(), it.getValue()).stream())
            .toList(),
        new Vector3(mission.wind().x(), mission.wind().y(), 0),
        new Scene.AccessMode(access.uplink(), access.separateBands(), access.sharedSlots()),
        mission.horizon().isFree(),
        mission.uavs().stream().anyMatch(uav -> !uav.isLevel()));
  }

  /** Returns one area for each connected part of a zone. */
  static List<Scene.Area> areas(Zone zone, String role) {
    return zone.accept(
        new Zone.Visitor<List<Scene.Area>>() {
          @Override
          public List<Scene.Area> circle(Zone.Circle circle) {
            return List.of(
                new Scene.Area(zone.name(), role, ring(List.of(circle.centre())), circle.radius()));
          }

          @Override
          public List<Scene.Area> polygon(Zone.Polygon polygon) {
            return List.of(new Scene.Area(zone.name(), role, ring(polygon.corners()), 0));
          }

          @Override
          public List<Scene.Area> region(Zone.Region region) {
            return region.patches().stream()
                .map(
                    it ->
                        new Scene.Area(
                            zone.name(),
                            role,
                            ring(it.outline()),
                            0,
                            it.holes().stream().map(SceneOfMission::ring).toList(),
                            null))
                .toList();
          }

          @Override
          public List<Scene.Area> prism(Zone.Prism prism) {
            return prism.base().accept(this).stream()
                .map(
                    it ->
                        new Scene.Area(
                            zone.name(), role, it.points(), it.radius(), it.holes(), prism.top()))
                .toList();
          }
        });
  }

  private static List<Vector3> ring(List<Vec> corners) {
    return corners.stream().map(it -> new Vector3(it.x(), it.y(), 0)).toList();
  }
}
