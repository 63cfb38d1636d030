/** The JSON of results. Its keys are released, so they only grow. */
package org.cierzo.app.json;
