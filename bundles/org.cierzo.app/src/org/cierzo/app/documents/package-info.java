/** Open parks and plants: undo, files, recovery and live results, all without a display. */
package org.cierzo.app.documents;
