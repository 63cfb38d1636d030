/** Runs side by side, on one basis of evaluation. */
package org.cierzo.study.compare;
