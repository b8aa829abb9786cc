package org.uavc.internal.proof;

import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Window;

/**
 * Ground that a UAV must stay over, or keep off, through a window. A pin is a disc of radius 0.
 *
 * @param phrase completes "it must be …"
 * @param top the height above which ground that is closed may be crossed
 */
record PlaceRule(Span line, GroundArea area, Window window, String phrase, double top) {
  PlaceRule during(Window part) {
    return new PlaceRule(line, area, part, phrase, top);
  }
}
