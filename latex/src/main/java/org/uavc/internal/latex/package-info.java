/**
 * States a mission as a paper would, in a LaTeX document. It follows the mission as it was written,
 * and so touches the syntax tree, the front end's analysis of it, and the mission.
 */
@NullMarked
package org.uavc.internal.latex;

import org.jspecify.annotations.NullMarked;
