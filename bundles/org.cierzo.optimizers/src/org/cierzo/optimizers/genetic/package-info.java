/** The genetic algorithms. */
package org.cierzo.optimizers.genetic;
