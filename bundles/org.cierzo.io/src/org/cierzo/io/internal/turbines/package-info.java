/** Turbine types: the readers of WindFarmer's and FLORIS's files, and what all readers of curves share. */
package org.cierzo.io.internal.turbines;
