/** The search for the cheapest cable network: its trees, its methods, and the laying of its cables. */
package org.cierzo.network.cables.search;
