/** Finds the header, columns, units and numbers of a table in text or in a workbook. */
package org.cierzo.io.internal.table;
