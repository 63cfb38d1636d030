/** What other bundles keep in a park: the point that they contribute to, and the fields of their elements. */
package org.cierzo.core.extensions;
