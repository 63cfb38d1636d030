/** The operations on a park. */
package org.cierzo.app.parks;
