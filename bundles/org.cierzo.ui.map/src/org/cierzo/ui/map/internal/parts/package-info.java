/** The edit parts of a park and its elements. */
package org.cierzo.ui.map.internal.parts;
