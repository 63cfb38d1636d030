/** Conductors, transformers and lines with their prices, and the choice among them. */
package org.cierzo.network.catalogue;
