/** What several importers and exporters share. */
package org.cierzo.io.internal;
