/** Numbers and words as Cierzo reads and writes them. */
package org.cierzo.core.text;
