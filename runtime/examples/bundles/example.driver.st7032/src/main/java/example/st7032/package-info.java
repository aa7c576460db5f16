/** A driver bundle for one more controller. */
@NullMarked
package example.st7032;

import org.jspecify.annotations.NullMarked;
