/** The views of the Design perspective. */
package org.cierzo.ui.internal.views;
