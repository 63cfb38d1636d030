/** The XML of parks and plants: screening, format versions and packed numbers. */
package org.cierzo.io.internal.xml;
