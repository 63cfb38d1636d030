/** The search for value: the count, types and places of turbines, with their cables and tracks. */
package org.cierzo.design.value;
