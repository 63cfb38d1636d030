/** The commonest work on collections, in one call each. */
package org.cierzo.core.collect;
