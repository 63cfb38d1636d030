/** Users' plug-ins: new projects, installing and checks. */
package org.cierzo.kit;
