/** The design and the review of access tracks. */
package org.cierzo.network.roads;
