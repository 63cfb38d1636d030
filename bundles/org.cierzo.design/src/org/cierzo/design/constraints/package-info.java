/** Constraints: the rules on a layout that other bundles add, in the incremental form that searches need. */
package org.cierzo.design.constraints;
