/** The operation that checks a plug-in. */
package org.cierzo.app.plugins;
