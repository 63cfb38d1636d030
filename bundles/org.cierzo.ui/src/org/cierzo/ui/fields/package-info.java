/** Forms and tables, made from fields. */
package org.cierzo.ui.fields;
