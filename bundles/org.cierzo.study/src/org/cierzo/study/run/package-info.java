/** One search for a layout or a plant, from its checks to its record. */
package org.cierzo.study.run;
