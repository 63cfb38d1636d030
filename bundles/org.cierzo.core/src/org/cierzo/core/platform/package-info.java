/** What the machine offers: the user's own folder, and vector instructions. */
package org.cierzo.core.platform;
