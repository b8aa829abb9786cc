/**
 * Reads stations from tables and GeoJSON as people save them. Every row becomes a station or a
 * diagnostic. Touches text, geodesy, the mission's data types and diagnostics.
 */
@NullMarked
package org.uavc.internal.stations;

import org.jspecify.annotations.NullMarked;
