package org.uavc.internal.stations;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Locale;

/** What a column holds, with its usual headings from the most to the least telling. */
enum Role {
  LATITUDE("latitude lat latitud latitudine breite breitengrad breedtegraad enlem широта 纬度 緯度"),
  LONGITUDE(
      "longitude lon lng long longitud longitudine lange laenge langengrad laengengrad lengtegraad"
          + " boylam долгота 经度 経度"),
  X("x easting eastings east rechtswert ost xcoord xpos posx coordx"),
  Y("y northing northings north hochwert nord ycoord ypos posy coordy"),
  POSITION(
      "latlon latlng latlong lonlat lnglat longlat xy geopoint geolocation coordinates coordinate"
          + " coords coord koordinaten coordonnees coordenadas gps wkt geometry geom position pos"
          + " point location geo"),
  NAME(
      "name nom nombre nome naam nazwa bezeichnung название имя 名称 名前 label title station site"
          + " id sensor node user terminal device place standort code identifier number no nr"
          + " location point fid objectid"),
  WEIGHT("weight weights gewicht gewichtung poids peso"),
  HEIGHT("z height altitude alt elevation elev ele hohe hoehe hauteur altura"),
  TIME("time");

  private final ImmutableList<String> headings;

  Role(String headings) {
    this.headings = ImmutableList.copyOf(headings.split(" "));
  }

  List<String> headings() {
    return headings;
  }

  /** Returns the key that names this column in a mission. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
