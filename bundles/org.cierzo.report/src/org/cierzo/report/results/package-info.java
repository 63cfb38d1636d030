/** Reports on parks, networks, runs and studies. */
package org.cierzo.report.results;
