/** GEF's commands and command stack, on the document's undo history. */
package org.cierzo.ui.map.internal.commands;
