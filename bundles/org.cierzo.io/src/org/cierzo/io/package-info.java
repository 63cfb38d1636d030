/** Park and plant files, import, export and the turbine library. */
package org.cierzo.io;
