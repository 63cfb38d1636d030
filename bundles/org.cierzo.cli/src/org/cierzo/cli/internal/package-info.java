/** The commands: each turns its flags into a request, and the result into text. */
package org.cierzo.cli.internal;
