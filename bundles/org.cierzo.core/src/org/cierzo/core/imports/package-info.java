/** The API of importers. */
package org.cierzo.core.imports;
