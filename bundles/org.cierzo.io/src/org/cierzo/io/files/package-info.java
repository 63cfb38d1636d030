/** Safe reading and writing of whole files, folders, pictures, CSV and YAML. */
package org.cierzo.io.files;
