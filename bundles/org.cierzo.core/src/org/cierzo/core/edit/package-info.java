/** Helpers for those who build or change the editable model. */
package org.cierzo.core.edit;
