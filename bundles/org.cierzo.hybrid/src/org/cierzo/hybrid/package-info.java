/** The hourly simulation of a hybrid plant, and the problem of sizing it. */
package org.cierzo.hybrid;
