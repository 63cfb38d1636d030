/** How many substations a farm has, where they stand, and on which HV lines. */
package org.cierzo.network.substations;
