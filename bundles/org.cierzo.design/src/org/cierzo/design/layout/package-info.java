/** The search for energy: where a fixed set of turbines stands, and the repair of a layout. */
package org.cierzo.design.layout;
