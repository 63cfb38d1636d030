/** Import and export of tables: layouts, curves, roses, series and catalogues. */
package org.cierzo.io.internal.csv;
