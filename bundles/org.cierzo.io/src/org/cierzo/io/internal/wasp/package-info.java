/** Importers of WAsP's files of wind, maps and turbines. */
package org.cierzo.io.internal.wasp;
