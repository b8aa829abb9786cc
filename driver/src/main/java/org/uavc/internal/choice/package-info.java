/** The search among discrete values while paths and continuous variables are held. */
@NullMarked
package org.uavc.internal.choice;

import org.jspecify.annotations.NullMarked;
