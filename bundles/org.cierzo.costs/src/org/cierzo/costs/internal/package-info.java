/** The built-in cost evaluators. */
package org.cierzo.costs.internal;
