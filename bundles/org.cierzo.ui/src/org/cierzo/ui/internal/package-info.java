/** The application, its window and its manual. */
package org.cierzo.ui.internal;
