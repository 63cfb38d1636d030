/** The built-in wake models. */
package org.cierzo.wakes.internal;
