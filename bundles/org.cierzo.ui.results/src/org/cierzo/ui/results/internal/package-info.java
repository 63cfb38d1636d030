/** The Results perspective: runs, their comparison and studies. */
package org.cierzo.ui.results.internal;
