/** Charts of wind, searches and money, made without a display. */
package org.cierzo.report.chart;
