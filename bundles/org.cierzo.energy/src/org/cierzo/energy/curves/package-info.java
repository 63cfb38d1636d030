/** Power and thrust curves, in the form that the solver reads fast. */
package org.cierzo.energy.curves;
