/** The park's editor and its palette. */
package org.cierzo.ui.map.internal;
