/** A small feature that uses each of the open extension points once. The manual walks through it. */
package com.example.receptors;
