/** Questions about a design: the search problem that an objective poses, and where a turbine goes next. */
package org.cierzo.design;
