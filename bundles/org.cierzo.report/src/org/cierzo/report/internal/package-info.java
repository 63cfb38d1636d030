/** The exporters of maps and reports. */
package org.cierzo.report.internal;
