/** The API of optimisers. */
package org.cierzo.core.search;
