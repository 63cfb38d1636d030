/** The installed contributions and their declared options. */
package org.cierzo.core.registry;
