/** Maps of a park: layers, symbols and shading. The editor and the reports draw from the same scene. */
package org.cierzo.report.map;
