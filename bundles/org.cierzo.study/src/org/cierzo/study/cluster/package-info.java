/** A study's runs on Apache Spark. */
package org.cierzo.study.cluster;
