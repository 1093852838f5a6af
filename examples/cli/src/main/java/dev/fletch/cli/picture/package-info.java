/** SVG pictures and the HTML report. Eclipse ELK is loaded only when a picture is laid out. */
@NullMarked
package dev.fletch.cli.picture;

import org.jspecify.annotations.NullMarked;
