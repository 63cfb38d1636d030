/** Makes a wind of what any reader has found: series from sensors, profiles from levels, and tables from weighted cases. */
package org.cierzo.io.internal.wind;
