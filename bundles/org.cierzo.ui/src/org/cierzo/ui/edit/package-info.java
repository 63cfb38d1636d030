/** Edits of a park's elements, and the clipboard. */
package org.cierzo.ui.edit;
