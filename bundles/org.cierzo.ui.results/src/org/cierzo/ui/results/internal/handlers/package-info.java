/** The handlers of the commands that this bundle adds to the Run menu. */
package org.cierzo.ui.results.internal.handlers;
