/** Studies: batches of runs, their scheduling and the ranking of methods. */
package org.cierzo.study.batch;
