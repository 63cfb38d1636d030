/** What another bundle implements to add a tool to the map's palette. */
package org.cierzo.ui.map;
