/** Import and export of windIO and IEA Wind Task 37 files. */
package org.cierzo.io.internal.yaml;
