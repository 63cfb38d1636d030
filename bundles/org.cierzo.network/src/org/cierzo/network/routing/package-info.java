/** Shortest and least-cost paths round barred zones, for cables and tracks alike. */
package org.cierzo.network.routing;
