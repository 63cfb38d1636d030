/** The tools and drag trackers, which turn the mouse into requests. */
package org.cierzo.ui.map.internal.tools;
