/** Asks for operations, and shows and applies their results. */
package org.cierzo.ui.operations;
