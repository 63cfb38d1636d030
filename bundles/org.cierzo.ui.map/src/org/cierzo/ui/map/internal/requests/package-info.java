/** What tools ask of edit parts. Places are in metres. */
package org.cierzo.ui.map.internal.requests;
