/** What the population methods share: candidates, their genes, and their valuation in parallel. */
package org.cierzo.optimizers.population;
