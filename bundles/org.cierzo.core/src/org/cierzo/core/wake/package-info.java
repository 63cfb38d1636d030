/** The API of wake models. */
package org.cierzo.core.wake;
