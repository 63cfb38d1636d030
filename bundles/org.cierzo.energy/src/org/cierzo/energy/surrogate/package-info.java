/** Tabulated approximations of the solver, on which a search values its moves. */
package org.cierzo.energy.surrogate;
