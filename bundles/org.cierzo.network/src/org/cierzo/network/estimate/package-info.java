/** Estimates of the cost of cables and tracks that are quick enough for a layout search. */
package org.cierzo.network.estimate;
