/** Tests of the manual and of the rules that span modules. It has no other code. */
package dev.fletch.samples;
