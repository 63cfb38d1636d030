/** The free wind at any place and height, Weibull fits and roses. */
package org.cierzo.energy.wind;
