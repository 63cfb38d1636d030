/** The wake solver: flow cases, deficits, added turbulence, and their sum into annual energy. */
package org.cierzo.energy.solver;
