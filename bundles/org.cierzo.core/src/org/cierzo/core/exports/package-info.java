/** The API of exporters. */
package org.cierzo.core.exports;
