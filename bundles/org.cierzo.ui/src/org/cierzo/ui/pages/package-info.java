/** The pages of a park's editor beside its map. */
package org.cierzo.ui.pages;
