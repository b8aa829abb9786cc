/** Between latitude and longitude and a mission's metres. Touches the mission's data types. */
@NullMarked
package org.uavc.internal.geo;

import org.jspecify.annotations.NullMarked;
