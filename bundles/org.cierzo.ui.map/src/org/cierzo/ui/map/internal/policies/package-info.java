/** The edit policies, which answer requests with commands and show them as previews. */
package org.cierzo.ui.map.internal.policies;
