/** Finds the problems of a park. */
package org.cierzo.core.validation;
