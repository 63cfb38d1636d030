/** The annual energy of a park. {@link org.cierzo.energy.EnergyModel} is the way in. */
package org.cierzo.energy;
