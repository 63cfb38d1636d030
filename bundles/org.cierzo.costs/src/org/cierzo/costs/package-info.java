/** Cash flows and the measures of finance: NPV, IRR and LCOE. */
package org.cierzo.costs;
