/** What the command handlers of every bundle share. */
package org.cierzo.ui.handlers;
