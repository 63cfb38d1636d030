/** The handlers of the commands in fragment.e4xmi, menu by menu. The window's context gives them the document in front. */
package org.cierzo.ui.internal.handlers;
