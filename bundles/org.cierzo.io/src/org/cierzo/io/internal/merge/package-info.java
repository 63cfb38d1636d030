/** Merges what importers have read into a park. */
package org.cierzo.io.internal.merge;
