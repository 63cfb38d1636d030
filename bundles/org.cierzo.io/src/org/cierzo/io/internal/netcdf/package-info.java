/** Reads the variables of NetCDF files, and the wind series of reanalyses and mesoscale models among them. */
package org.cierzo.io.internal.netcdf;
