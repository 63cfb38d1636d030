/**
 * The immutable copy of a park that engines and plug-ins work on. Plug-ins read these records and do not construct
 * them, since a release may add components.
 *
 * <p>A copy holds whatever the park holds, valid or not. One that reaches a contribution has passed validation.
 */
package org.cierzo.core.park;
