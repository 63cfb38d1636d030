/** The operations on recorded runs and on studies. */
package org.cierzo.app.runs;
