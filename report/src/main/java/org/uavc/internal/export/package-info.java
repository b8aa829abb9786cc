/**
 * A plan as flight files for ground stations and maps. Touches plans, solids, geodesy and the JSON
 * writer, and not the disk.
 */
@NullMarked
package org.uavc.internal.export;

import org.jspecify.annotations.NullMarked;
