/** Coral reefs optimisation, with its substrate layers. */
package org.cierzo.optimizers.reef;
