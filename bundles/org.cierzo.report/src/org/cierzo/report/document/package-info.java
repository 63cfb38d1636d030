/** A report as sections, tables and figures, and its HTML and spreadsheet forms. */
package org.cierzo.report.document;
