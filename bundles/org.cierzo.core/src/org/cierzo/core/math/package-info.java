/** Formulas that several bundles share. */
package org.cierzo.core.math;
