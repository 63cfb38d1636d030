/** Long work: its progress, its pause and stop, and how it ends. */
package org.cierzo.app.tasks;
