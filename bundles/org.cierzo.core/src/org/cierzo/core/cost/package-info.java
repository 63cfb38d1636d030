/** The API of cost evaluators. */
package org.cierzo.core.cost;
