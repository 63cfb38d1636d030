/** Opening, saving, importing and recovering documents. */
package org.cierzo.ui.files;
