/** The operations on a hybrid plant. */
package org.cierzo.app.plants;
