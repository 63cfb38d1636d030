/** Simulated annealing of layouts, of fleets and of plain vectors. */
package org.cierzo.optimizers.annealing;
