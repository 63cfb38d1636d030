/** Work on several threads: sharing it, cancelling it, and noticing a hang. */
package org.cierzo.core.concurrent;
