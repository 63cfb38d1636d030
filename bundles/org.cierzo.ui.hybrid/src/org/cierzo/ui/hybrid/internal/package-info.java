/** The editor of a hybrid plant. */
package org.cierzo.ui.hybrid.internal;
