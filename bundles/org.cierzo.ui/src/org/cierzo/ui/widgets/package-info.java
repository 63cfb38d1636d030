/** The controls, dialogs and threading that every part of the workbench is made of. */
package org.cierzo.ui.widgets;
