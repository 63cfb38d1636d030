/** What every contribution meets: its settings, problems, and the refusal of bad input. */
package org.cierzo.core;
