/** Where the content of a file lies, and how it moves into another coordinate system. */
package org.cierzo.io.internal.geo;
