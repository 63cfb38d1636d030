/** Analyses: what other bundles work out for a settled park, with the problems and losses that follow. */
package org.cierzo.design.analysis;
