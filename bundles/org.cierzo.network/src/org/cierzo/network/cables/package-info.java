/** Where cables may lie, and the review of a network against its rules. */
package org.cierzo.network.cables;
