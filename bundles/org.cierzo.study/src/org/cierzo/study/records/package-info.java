/** What a run leaves on disk: its request, its record and its history. */
package org.cierzo.study.records;
