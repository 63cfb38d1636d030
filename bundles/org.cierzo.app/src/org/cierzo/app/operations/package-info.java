/** What every front knows of an operation: how to ask for it, queue it and apply its result. */
package org.cierzo.app.operations;
