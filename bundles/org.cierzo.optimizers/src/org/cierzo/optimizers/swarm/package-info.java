/** Particle swarm optimisation. */
package org.cierzo.optimizers.swarm;
