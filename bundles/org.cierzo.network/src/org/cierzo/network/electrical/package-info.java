/** What each cable carries, the equipment that this calls for, and its losses and price. */
package org.cierzo.network.electrical;
