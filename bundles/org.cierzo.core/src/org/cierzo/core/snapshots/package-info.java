/** Copies between the editable model and its immutable snapshot. */
package org.cierzo.core.snapshots;
