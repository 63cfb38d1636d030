/** The full evaluation of a park: energy, losses, uncertainty, costs and finance. */
package org.cierzo.design.evaluation;
