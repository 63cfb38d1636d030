/** The solver's inner loops, with and without the Vector API. */
package org.cierzo.energy.kernels;
