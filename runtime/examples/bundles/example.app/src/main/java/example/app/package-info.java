/** An application bundle. */
@NullMarked
package example.app;

import org.jspecify.annotations.NullMarked;
