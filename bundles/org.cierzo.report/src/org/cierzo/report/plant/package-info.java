/** Reports and charts on hybrid plants. */
package org.cierzo.report.plant;
